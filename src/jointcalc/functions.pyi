# `jointcalc functions --stubs FILE` writes this from the catalogue.
from collections.abc import Iterable
from typing import Any, Protocol, TypeAlias, TypedDict, Unpack, overload

# A mapping, rows of cells, or a DataFrame of designs.
_Table: TypeAlias = Iterable[Any] | None

class _Frame(Protocol):
    @property
    def columns(self) -> Any: ...

class _BoltInputs(TypedDict, total=False):
    thread: Any
    bolt_class: Any
    fastening: Any
    clamp_length: Any
    shank_length: Any
    head_factor: Any
    nut_factor: Any
    bearing_diameter: Any
    hole_diameter: Any
    outer_diameter: Any
    support_diameter: Any
    bolt_modulus: Any
    part_modulus: Any
    settling: Any
    thread_friction: Any
    head_friction: Any
    friction_diameter: Any
    axial_load: Any
    required_clamp: Any
    load_introduction: Any
    tightening_factor: Any
    bolt_material: Any
    part_material: Any
    materials: Any
    cases: Any
    case: Any

class _FlangeInputs(TypedDict, total=False):
    flange_type: Any
    size: Any
    pressure_class: Any
    class_: Any
    schedule: Any
    pressure: Any
    temperature: Any
    axial_force: Any
    flange_allowable: Any
    bolt_allowable: Any
    modulus: Any
    corrosion_allowance: Any
    flange_diameter: Any
    bore_diameter: Any
    bolt_circle_diameter: Any
    flange_thickness: Any
    hub_small_thickness: Any
    hub_large_thickness: Any
    hub_length: Any
    lap_diameter: Any
    facing: Any
    ring: Any
    groove_diameter: Any
    gasket: Any
    gasket_outer_diameter: Any
    gasket_inner_diameter: Any
    gasket_basic_width: Any
    gasket_factor: Any
    seating_stress: Any
    bolt_count: Any
    thread: Any
    bolt_diameter: Any
    bolt_root_area: Any
    bending_moment: Any
    bolt_allowable_ambient: Any
    spacing_correction: Any
    flange_allowable_ambient: Any
    modulus_ambient: Any
    neck_allowable: Any
    neck_allowable_ambient: Any
    neck_factor: Any
    joint_efficiency: Any
    bolt_class: Any
    bolt_friction: Any
    friction_diameter: Any
    flange_material: Any
    bolt_material: Any
    materials: Any
    flange_material_tensile: Any
    bolt_material_tensile: Any
    cases: Any
    case: Any

class _NippleInputs(TypedDict, total=False):
    sphere_diameter: Any
    wall: Any
    cone_angle: Any
    skirt_length: Any
    modulus: Any
    poisson: Any
    friction: Any
    axial_force: Any
    yield_stress: Any
    pressure: Any
    contact_diameter: Any
    min_contact_force: Any
    nut_limit: Any
    part_modulus: Any
    union_length: Any
    union_area: Any
    union_compliance: Any
    nut_length: Any
    nut_area: Any
    nut_compliance: Any
    ring_length: Any
    ring_area: Any
    ring_compliance: Any
    pull: Any
    safety_factor: Any
    bending_moment: Any
    preload_scatter: Any
    settling: Any
    nut_thread: Any
    nut_friction: Any
    friction_diameter: Any
    nipple_material: Any
    part_material: Any
    materials: Any
    nipple_material_tensile: Any
    lip_length: Any
    cases: Any
    case: Any

class _RingsInputs(TypedDict, total=False):
    inner_diameter: Any
    inner_width: Any
    outer_diameter: Any
    outer_width: Any
    height: Any
    ring_height: Any
    sealed_diameter: Any
    bolt_circle_diameter: Any
    bolt_count: Any
    count: Any
    bolt_diameter: Any
    diameter: Any
    bolt_length: Any
    length: Any
    modulus: Any
    ring_modulus: Any
    bolt_modulus: Any
    poisson: Any
    max_pressure: Any
    min_pressure: Any
    weight: Any
    tightening_factor: Any
    gasket_factor: Any
    seating_stress: Any
    preload: Any
    bore_diameter: Any
    wall: Any
    pipe_wall: Any
    flange_diameter: Any
    flange_thickness: Any
    fillet_radius: Any
    groove_depth: Any
    allowed_stress: Any
    flange1_stiffness: Any
    flange2_stiffness: Any
    ring_stiffness: Any
    bolt_stiffness: Any
    thread: Any
    bolt_class: Any
    bolt_friction: Any
    friction_diameter: Any
    ring_mismatch: Any
    safety_factor: Any
    bending_moment: Any
    assembly_temperature: Any
    temperature: Any
    bolt_temperature: Any
    flange_expansion: Any
    bolt_expansion: Any
    seal_expansion: Any
    hot_modulus_ratio: Any
    preload_scatter: Any
    settling: Any
    ring: Any
    inner_ring: Any
    outer_ring: Any
    flange_material: Any
    seal_material: Any
    bolt_material: Any
    materials: Any
    flange_material_tensile: Any
    flange_material_yield: Any
    cases: Any
    case: Any

class _TubeInputs(TypedDict, total=False):
    tube_diameter: Any
    tube_wall: Any
    hole_diameter: Any
    pitch: Any
    layout: Any
    tube_yield: Any
    sheet_yield: Any
    tube_modulus: Any
    sheet_modulus: Any
    poisson: Any
    pressure: Any
    required_residual: Any
    friction: Any
    length: Any
    wall_tolerance: Any
    yield_tolerance: Any
    service_pressure: Any
    safety_factor: Any
    assembly_temperature: Any
    temperature: Any
    tube_expansion: Any
    sheet_expansion: Any
    hot_tube_yield: Any
    tube_material: Any
    sheet_material: Any
    materials: Any
    tube_material_tensile: Any
    sheet_material_tensile: Any
    tube_hardening: Any
    sheet_hardening: Any
    cases: Any
    case: Any

class _WedgeInputs(TypedDict, total=False):
    seal_diameter: Any
    seal_depth: Any
    bore_diameter: Any
    pipe_wall: Any
    hub_thickness: Any
    hub_length: Any
    flange_diameter: Any
    flange_thickness: Any
    bolt_circle_diameter: Any
    bolt_count: Any
    bolt_diameter: Any
    stack_compliance: Any
    flange_modulus: Any
    gasket_modulus: Any
    poisson: Any
    friction: Any
    angle1: Any
    angle2: Any
    pressure: Any
    correction: Any
    seating_load: Any
    gasket_compression: Any
    seating_curve: Any
    allowed_opening: Any
    thread: Any
    bolt_class: Any
    bolt_friction: Any
    friction_diameter: Any
    axial_force: Any
    safety_factor: Any
    bending_moment: Any
    assembly_temperature: Any
    temperature: Any
    bolt_temperature: Any
    flange_expansion: Any
    bolt_expansion: Any
    seal_expansion: Any
    hot_modulus_ratio: Any
    bolt_preload: Any
    preload_scatter: Any
    settling: Any
    allowed_stress: Any
    flange_material: Any
    seal_material: Any
    bolt_material: Any
    materials: Any
    flange_material_tensile: Any
    flange_material_yield: Any
    cases: Any
    case: Any

class _ZsealInputs(TypedDict, total=False):
    bore_diameter: Any
    pipe_wall: Any
    flange_diameter: Any
    flange_thickness: Any
    groove_diameter: Any
    groove_depth: Any
    edge_offset: Any
    bolt_circle_diameter: Any
    bolt_count: Any
    bolt_diameter: Any
    bolt_length: Any
    bolt_preload: Any
    edge1_diameter: Any
    edge2_diameter: Any
    seal_leg_width: Any
    seal_leg_height: Any
    seal_web_thickness: Any
    flange_modulus: Any
    poisson: Any
    pipe_modulus: Any
    seal_modulus: Any
    bolt_modulus: Any
    seal_stiffness: Any
    seal_yield: Any
    seal_hardening: Any
    ends: Any
    model: Any
    pressure: Any
    axial_force: Any
    thread: Any
    bolt_class: Any
    bolt_friction: Any
    friction_diameter: Any
    safety_factor: Any
    bending_moment: Any
    assembly_temperature: Any
    temperature: Any
    bolt_temperature: Any
    flange_expansion: Any
    bolt_expansion: Any
    seal_expansion: Any
    hot_modulus_ratio: Any
    preload_scatter: Any
    settling: Any
    allowed_stress: Any
    flange_material: Any
    seal_material: Any
    bolt_material: Any
    materials: Any
    flange_material_tensile: Any
    flange_material_yield: Any
    seal_material_tensile: Any
    cases: Any
    case: Any

def BOLT_ASSEMBLY_TORQUE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_BoltInputs]) -> Any:
    """Torque for the greatest assembly preload, in N·m.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: VDI 2230
    The names are those of BOLT_INPUTS().
    """

def BOLT_CHECK(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_BoltInputs]) -> Any:
    """The joint's errors, failed criteria and warnings in words, or OK.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of BOLT_INPUTS().
    """

@overload
def BOLT_COMPLIANCE(nominal_diameter: Any, nominal_area: Any, root_area: Any, clamp_length: Any, shank_length: Any, bolt_modulus: Any, head_factor: Any = None, nut_factor: Any = None) -> Any:
    """Compliance of the bolt, in mm/N.

    nominal_diameter: Nominal diameter of the thread (mm, above 0).
    nominal_area: Area of the shank (mm², above 0).
    root_area: Area at the root of the thread, which GOST 34233.4 uses (mm², above 0).
    clamp_length: Clamped length (mm, above 0).
    shank_length: Unthreaded length of the shank (mm, at least 0).
    bolt_modulus: Modulus of the bolt (MPa, above 0).
    head_factor: Length that the head adds, in diameters (above 0). Default 0.5.
    nut_factor: Length that the nut adds, in diameters (above 0). Default 0.4.
    = ((head_factor·nominal_diameter + shank_length + nut_factor·nominal_diameter)/nominal_area + (clamp_length −
        shank_length + 0.5·nominal_diameter)/root_area)/bolt_modulus
    Source: VDI 2230
    """
@overload
def BOLT_COMPLIANCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def BOLT_CONE_DIAMETER(outer_diameter: Any, bearing_diameter: Any, clamp_length: Any, cone_tangent: Any, cone_factor: Any = None) -> Any:
    """Widest diameter of the pressure cone, in mm.

    outer_diameter: Outer diameter of the parts where they meet (mm, above 0).
    bearing_diameter: Outer diameter of the head's seat (mm, above 0).
    clamp_length: Clamped length (mm, above 0).
    cone_tangent: Tangent of the pressure cone's angle (above 0).
    cone_factor: One for the two cones of a through bolt, two for the single cone of a tapped hole (above 0).
        Default 1.0.
    = min(outer_diameter, bearing_diameter + cone_factor·clamp_length·cone_tangent)
    Source: VDI 2230
    """
@overload
def BOLT_CONE_DIAMETER(designs: _Frame, /, **named: Any) -> Any: ...

def BOLT_CONE_FACTOR(fastening: Any) -> Any:
    """One for the two cones of a through bolt, two for the single cone of a tapped hole.

    fastening: With a nut, or into a tapped hole (through or tapped).
    = by fastening (through: 1; tapped: 2)
    Source: VDI 2230
    """

@overload
def BOLT_CONE_TANGENT(clamp_length: Any, bearing_diameter: Any, support_diameter: Any, fastening: Any = None) -> Any:
    """Tangent of the pressure cone's angle.

    clamp_length: Clamped length (mm, above 0).
    bearing_diameter: Outer diameter of the head's seat (mm, above 0).
    support_diameter: Outer diameter of the parts' body (mm, above 0).
    fastening: With a nut, or into a tapped hole (through or tapped). Default through.
    = by fastening (through: 0.362 + 0.032·ln(clamp_length/bearing_diameter/2) +
        0.153·ln(support_diameter/bearing_diameter); tapped: 0.348 + 0.013·ln(clamp_length/bearing_diameter) +
        0.193·ln(support_diameter/bearing_diameter))
    Source: VDI 2230
    """
@overload
def BOLT_CONE_TANGENT(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def BOLT_GREATEST_PRELOAD(least_preload: Any, tightening_factor: Any) -> Any:
    """Greatest assembly preload, with the scatter of tightening, in N.

    least_preload: Least assembly preload (N, at least 0).
    tightening_factor: Scatter of the tightening method (at least 1).
    = tightening_factor·least_preload
    Source: VDI 2230
    """
@overload
def BOLT_GREATEST_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

def BOLT_INPUTS() -> Any:
    """The joint's input names, defaults and units, to start a table from.
    """

@overload
def BOLT_LEAST_PRELOAD(required_clamp: Any, axial_load: Any, load_factor: Any, settling_loss: Any) -> Any:
    """Least assembly preload, in N.

    required_clamp: Clamp force that must remain (N, at least 0).
    axial_load: Service load on the bolt (N, at least 0).
    load_factor: Share of the service load that reaches the bolt (at least 0 and at most 1).
    settling_loss: Preload lost to settling (N, at least 0).
    = required_clamp + (1 − load_factor)·axial_load + settling_loss
    Source: VDI 2230
    """
@overload
def BOLT_LEAST_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def BOLT_LOAD_FACTOR(compliance: Any, part_compliance: Any, load_introduction: Any = None, tapped_compliance: Any = None) -> Any:
    """Share of the service load that reaches the bolt.

    compliance: Compliance of the bolt (mm/N, above 0).
    part_compliance: Compliance of the clamped parts (mm/N, above 0).
    load_introduction: Load introduction factor (at least 0 and at most 1). Default 1.0.
    tapped_compliance: What a tapped hole adds to the parts' compliance (mm/N, at least 0). Default 0.0.
    = load_introduction·(part_compliance + tapped_compliance)/(compliance + part_compliance)
    Source: VDI 2230
    """
@overload
def BOLT_LOAD_FACTOR(designs: _Frame, /, **named: Any) -> Any: ...

def BOLT_MAX_PRELOAD(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_BoltInputs]) -> Any:
    """Greatest assembly preload, with the scatter of tightening, in N.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: VDI 2230
    The names are those of BOLT_INPUTS().
    """

def BOLT_MIN_PRELOAD(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_BoltInputs]) -> Any:
    """Least assembly preload, in N.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: VDI 2230
    The names are those of BOLT_INPUTS().
    """

def BOLT_NOMINAL_AREA(nominal_diameter: Any) -> Any:
    """Area of the shank, in mm².

    nominal_diameter: Nominal diameter of the thread (mm, above 0).
    = π·nominal_diameter²/4
    Source: VDI 2230
    """

def BOLT_NOMINAL_DIAMETER(thread: Any) -> Any:
    """Nominal diameter of the thread, in mm.

    thread: Thread, such as M12 or 3/4-10 (text such as M12, M12x1.5, 3/4 UNC or 1-1/8-8).
    Source: VDI 2230
    """

@overload
def BOLT_PART_COMPLIANCE(cone_diameter: Any, bearing_diameter: Any, hole_diameter: Any, clamp_length: Any, cone_tangent: Any, part_modulus: Any, cone_factor: Any = None) -> Any:
    """Compliance of the clamped parts, in mm/N.

    cone_diameter: Widest diameter of the pressure cone (mm, above 0).
    bearing_diameter: Outer diameter of the head's seat (mm, above 0).
    hole_diameter: Hole (mm, above 0).
    clamp_length: Clamped length (mm, above 0).
    cone_tangent: Tangent of the pressure cone's angle (above 0).
    part_modulus: Modulus of the parts (MPa, above 0).
    cone_factor: One for the two cones of a through bolt, two for the single cone of a tapped hole (above 0).
        Default 1.0.
    = (2/(cone_factor·hole_diameter·cone_tangent)·ln((bearing_diameter + hole_diameter)·(cone_diameter −
        hole_diameter)/((bearing_diameter − hole_diameter)·(cone_diameter + hole_diameter))) + 4/(cone_diameter² −
        hole_diameter²)·(clamp_length − (cone_diameter −
        bearing_diameter)/(cone_factor·cone_tangent)))/(π·part_modulus)
    Source: VDI 2230
    """
@overload
def BOLT_PART_COMPLIANCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def BOLT_PERMITTED_PRELOAD(yield_strength: Any, stress_area: Any, pitch_diameter: Any, pitch: Any, thread_friction: Any) -> Any:
    """Preload at which tension and torsion together use 90 % of the bolt's yield strength, in N.

    yield_strength: Least yield strength of the bolt's class (MPa, above 0).
    stress_area: Tensile stress area of the thread (mm², above 0).
    pitch_diameter: Pitch diameter of the thread (mm, above 0).
    pitch: Pitch of the thread (mm, above 0).
    thread_friction: Friction in the thread (at least 0 and at most 1).
    = 0.9·yield_strength·stress_area/√(1 + 3·(1.5·pitch_diameter/√(4·stress_area/π)·(pitch/(π·pitch_diameter) +
        1.155·thread_friction))²)
    Source: VDI 2230
    """
@overload
def BOLT_PERMITTED_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

def BOLT_PITCH(thread: Any) -> Any:
    """Pitch of the thread, in mm.

    thread: Thread, such as M12 or 3/4-10 (text such as M12, M12x1.5, 3/4 UNC or 1-1/8-8).
    Source: VDI 2230
    """

@overload
def BOLT_PITCH_DIAMETER(nominal_diameter: Any, pitch: Any) -> Any:
    """Pitch diameter of the thread, in mm.

    nominal_diameter: Nominal diameter of the thread (mm, above 0).
    pitch: Pitch of the thread (mm, above 0).
    = nominal_diameter − 0.649519·pitch
    Source: VDI 2230
    """
@overload
def BOLT_PITCH_DIAMETER(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def BOLT_PRELOAD_FROM_TORQUE(tightening_torque: Any, pitch: Any, pitch_diameter: Any, thread_friction: Any, head_friction: Any, friction_diameter: Any) -> Any:
    """Preload that a tightening torque gives, in N.

    tightening_torque: Tightening torque (N·m, at least 0).
    pitch: Pitch of the thread (mm, above 0).
    pitch_diameter: Pitch diameter of the thread (mm, above 0).
    thread_friction: Friction in the thread (at least 0 and at most 1).
    head_friction: Friction under the head; else as in the thread (at least 0 and at most 1).
    friction_diameter: Mean diameter of the seat; else from dW and dh (mm, above 0).
    = tightening_torque/((0.16·pitch + 0.58·pitch_diameter·thread_friction +
        head_friction·friction_diameter/2)/1000)
    Source: VDI 2230
    """
@overload
def BOLT_PRELOAD_FROM_TORQUE(designs: _Frame, /, **named: Any) -> Any: ...

def BOLT_ROOT_AREA(thread: Any) -> Any:
    """Area at the root of the thread, which GOST 34233.4 uses, in mm².

    thread: Thread, such as M12 or 3/4-10 (text such as M12, M12x1.5, 3/4 UNC or 1-1/8-8).
    Source: VDI 2230
    """

@overload
def BOLT_ROOT_DIAMETER(nominal_diameter: Any, pitch: Any) -> Any:
    """Root diameter of the thread, in mm.

    nominal_diameter: Nominal diameter of the thread (mm, above 0).
    pitch: Pitch of the thread (mm, above 0).
    = nominal_diameter − 1.226869·pitch
    Source: VDI 2230
    """
@overload
def BOLT_ROOT_DIAMETER(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def BOLT_SETTLING_LOSS(settling: Any, compliance: Any, part_compliance: Any) -> Any:
    """Preload lost to settling, in N.

    settling: Settling of all the surfaces together (mm, at least 0).
    compliance: Compliance of the bolt (mm/N, above 0).
    part_compliance: Compliance of the clamped parts (mm/N, above 0).
    = settling/(compliance + part_compliance)
    Source: VDI 2230
    """
@overload
def BOLT_SETTLING_LOSS(designs: _Frame, /, **named: Any) -> Any: ...

def BOLT_SOURCE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_BoltInputs]) -> Any:
    """Where an input's value comes from: given, default, or the table of sizes or materials that supplied it.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of BOLT_INPUTS().
    """

def BOLT_STEPS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_BoltInputs]) -> Any:
    """Every input and step: name, symbol, value, unit and source.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of BOLT_INPUTS().
    """

def BOLT_STRESS_AREA(thread: Any) -> Any:
    """Tensile stress area of the thread, in mm².

    thread: Thread, such as M12 or 3/4-10 (text such as M12, M12x1.5, 3/4 UNC or 1-1/8-8).
    Source: VDI 2230
    """

@overload
def BOLT_TAPPED_COMPLIANCE(nominal_diameter: Any, nominal_area: Any, part_modulus: Any, nut_factor: Any, fastening: Any = None) -> Any:
    """What a tapped hole adds to the parts' compliance, in mm/N.

    nominal_diameter: Nominal diameter of the thread (mm, above 0).
    nominal_area: Area of the shank (mm², above 0).
    part_modulus: Modulus of the parts (MPa, above 0).
    nut_factor: Length that the nut adds, in diameters (above 0).
    fastening: With a nut, or into a tapped hole (through or tapped). Default tapped.
    = by fastening (through: 0; tapped: nut_factor·nominal_diameter/(part_modulus·nominal_area))
    Source: VDI 2230
    """
@overload
def BOLT_TAPPED_COMPLIANCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def BOLT_TENSILE_STRENGTH(bolt_class: Any, nominal_diameter: Any) -> Any:
    """Least tensile strength of the bolt's class, in MPa.

    bolt_class: Property class (text such as 8.8, A2-70, B7 or L7).
    nominal_diameter: Nominal diameter of the thread (mm, above 0).
    Source: ISO, ASTM
    """
@overload
def BOLT_TENSILE_STRENGTH(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def BOLT_TORQUE(preload: Any, pitch: Any, pitch_diameter: Any, thread_friction: Any, head_friction: Any, friction_diameter: Any) -> Any:
    """Tightening torque for the preload, in N·m.

    preload: Preload (N, at least 0).
    pitch: Pitch of the thread (mm, above 0).
    pitch_diameter: Pitch diameter of the thread (mm, above 0).
    thread_friction: Friction in the thread (at least 0 and at most 1).
    head_friction: Friction under the head; else as in the thread (at least 0 and at most 1).
    friction_diameter: Mean diameter of the seat; else from dW and dh (mm, above 0).
    = preload·(0.16·pitch + 0.58·pitch_diameter·thread_friction + head_friction·friction_diameter/2)/1000
    Source: VDI 2230
    """
@overload
def BOLT_TORQUE(designs: _Frame, /, **named: Any) -> Any: ...

def BOLT_VALUE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_BoltInputs]) -> Any:
    """Any one input, step or result of the joint.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of BOLT_INPUTS().
    """

@overload
def BOLT_YIELD_STRENGTH(bolt_class: Any, nominal_diameter: Any) -> Any:
    """Least yield strength of the bolt's class, in MPa.

    bolt_class: Property class (text such as 8.8, A2-70, B7 or L7).
    nominal_diameter: Nominal diameter of the thread (mm, above 0).
    Source: ISO, ASTM
    """
@overload
def BOLT_YIELD_STRENGTH(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_BASIC_WIDTH(gasket_outer_diameter: Any, gasket_inner_diameter: Any, facing: Any = None, gasket_basic_width: Any = None) -> Any:
    """Basic seating width of the gasket, in mm.

    gasket_outer_diameter: Outside of the gasket's contact (mm, above 0).
    gasket_inner_diameter: Inside of the gasket's contact (mm, above 0).
    facing: Facing; flat, raised too, or ring_joint (flat or ring_joint). Default flat.
    gasket_basic_width: Basic seating width; else from Do and Di (mm, above 0). Optional.
    = gasket_basic_width if gasket_basic_width is given, else by facing (flat: (gasket_outer_diameter −
        gasket_inner_diameter)/4; ring_joint: (gasket_outer_diameter − gasket_inner_diameter)/16)
    Source: Appendix 2
    """
@overload
def FLANGE_BASIC_WIDTH(designs: _Frame, /, **named: Any) -> Any: ...

def FLANGE_BLIND_THICKNESS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_FlangeInputs]) -> Any:
    """Thickness that a blind cover needs, with its corrosion allowance, in mm.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: UG-34
    The names are those of FLANGE_INPUTS().
    """

@overload
def FLANGE_BOLT_AREA(bolt_count: Any, bolt_root_area: Any) -> Any:
    """Root area of all the bolts, in mm².

    bolt_count: Number of bolts (a whole number, at least 1).
    bolt_root_area: Root area of one bolt (mm², above 0).
    = bolt_count·bolt_root_area
    Source: Appendix 2
    """
@overload
def FLANGE_BOLT_AREA(designs: _Frame, /, **named: Any) -> Any: ...

def FLANGE_BOLT_LOAD(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_FlangeInputs]) -> Any:
    """Bolt load for which the flange is designed at seating, in N.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: Appendix 2
    The names are those of FLANGE_INPUTS().
    """

@overload
def FLANGE_BOLT_SPACING(bolt_circle_diameter: Any, bolt_count: Any) -> Any:
    """From one bolt to the next, along their circle, in mm.

    bolt_circle_diameter: Bolt circle (mm, above 0).
    bolt_count: Number of bolts (a whole number, at least 1).
    = π·bolt_circle_diameter/bolt_count
    Source: Appendix 2
    """
@overload
def FLANGE_BOLT_SPACING(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_BORE_ARM(bolt_circle_diameter: Any, corroded_bore: Any, flange_type: Any, large_end: Any = None) -> Any:
    """Lever arm of the force on the bore, in mm.

    bolt_circle_diameter: Bolt circle (mm, above 0).
    corroded_bore: Bore, corroded (mm, above 0).
    flange_type: Kind of flange; integral, loose, lap_joint or blind (integral, loose, lap_joint or blind).
    large_end: Large end of the hub, corroded (mm, above 0). Optional.
    = (bolt_circle_diameter − corroded_bore − large_end)/2 if flange_type = "integral", else (bolt_circle_diameter −
        corroded_bore)/2
    Source: Appendix 2
    """
@overload
def FLANGE_BORE_ARM(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_BORE_FORCE(corroded_bore: Any, total_pressure: Any) -> Any:
    """Force of the pressure on the bore's area, in N.

    corroded_bore: Bore, corroded (mm, above 0).
    total_pressure: Pressure with the external loads (MPa, at least 0).
    = π·corroded_bore²·total_pressure/4
    Source: Appendix 2
    """
@overload
def FLANGE_BORE_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

def FLANGE_CHECK(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_FlangeInputs]) -> Any:
    """The joint's errors, failed criteria and warnings in words, or OK.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of FLANGE_INPUTS().
    """

@overload
def FLANGE_COVER_LOAD(total_pressure: Any, bolt_load: Any, reaction_diameter: Any, gasket_arm: Any, joint_efficiency: Any = None) -> Any:
    """Bending of a blind cover: its stress times its thickness squared, in N.

    total_pressure: Pressure with the external loads (MPa, at least 0).
    bolt_load: Bolt load (N, at least 0).
    reaction_diameter: Diameter that the pressure acts on. It reaches the outside of a self-energising gasket, which
        has m = y = 0 (mm, above 0).
    gasket_arm: Lever arm of the gasket's force, or of the lap's (mm, above 0).
    joint_efficiency: Efficiency of a weld in a blind cover (at least 0.1 and at most 1). Default 1.0.
    = (0.3·total_pressure·reaction_diameter² + 1.9·bolt_load·gasket_arm/reaction_diameter)/joint_efficiency
    Source: UG-34
    """
@overload
def FLANGE_COVER_LOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_COVER_STRESS(cover_load: Any, cover_thickness: Any) -> Any:
    """Bending stress in a blind cover, in MPa.

    cover_load: Cover load (N, at least 0).
    cover_thickness: Thickness of the cover, corroded (mm, above 0).
    = cover_load/cover_thickness²
    Source: UG-34
    """
@overload
def FLANGE_COVER_STRESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_DESIGN_BOLT_LOAD(required_bolt_area: Any, bolt_area: Any, bolt_allowable_ambient: Any) -> Any:
    """Bolt load for which the flange is designed at seating, in N.

    required_bolt_area: Root area that the bolts must have (mm², at least 0).
    bolt_area: Root area of all the bolts (mm², above 0).
    bolt_allowable_ambient: Bolts' allowable, cold (MPa, above 0).
    = (required_bolt_area + bolt_area)·bolt_allowable_ambient/2
    Source: Appendix 2
    """
@overload
def FLANGE_DESIGN_BOLT_LOAD(designs: _Frame, /, **named: Any) -> Any: ...

def FLANGE_EFFECTIVE_WIDTH(basic_width: Any) -> Any:
    """Effective seating width, in mm.

    basic_width: Basic seating width of the gasket (mm, above 0).
    = basic_width if basic_width ≤ 6.35, else √(6.35·basic_width)
    Source: Appendix 2
    """

@overload
def FLANGE_END_FORCE(reaction_diameter: Any, total_pressure: Any) -> Any:
    """Force of the pressure inside the gasket, in N.

    reaction_diameter: Diameter that the pressure acts on. It reaches the outside of a self-energising gasket, which
        has m = y = 0 (mm, above 0).
    total_pressure: Pressure with the external loads (MPa, at least 0).
    = π·reaction_diameter²·total_pressure/4
    Source: Appendix 2
    """
@overload
def FLANGE_END_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

def FLANGE_ENERGISED_RING(ring: Any) -> Any:
    """1 for an RX or BX ring, which the pressure tightens, and 0 for an R ring.

    ring: Number of a ring gasket, such as R49 (text such as R49, RX49 or BX156).
    Source: geometry
    """

@overload
def FLANGE_EQUIVALENT_PRESSURE(bending_moment: Any, axial_force: Any, reaction_diameter: Any) -> Any:
    """Pressure that stands for the pipe's bending and pull, in MPa.

    bending_moment: Bending moment on the pipe (N·m).
    axial_force: Force on the pipe; positive pulls (N).
    reaction_diameter: Diameter that the pressure acts on. It reaches the outside of a self-energising gasket, which
        has m = y = 0 (mm, above 0).
    = 16000·|bending_moment|/(π·reaction_diameter³) + 4·max(axial_force, 0)/(π·reaction_diameter²)
    Source: Kellogg
    """
@overload
def FLANGE_EQUIVALENT_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_FACE_ARM(bolt_circle_diameter: Any, corroded_bore: Any, gasket_arm: Any, flange_type: Any = None) -> Any:
    """Lever arm of the force on the face, in mm.

    bolt_circle_diameter: Bolt circle (mm, above 0).
    corroded_bore: Bore, corroded (mm, above 0).
    gasket_arm: Lever arm of the gasket's force, or of the lap's (mm, above 0).
    flange_type: Kind of flange; integral, loose, lap_joint or blind (integral, loose, lap_joint or blind). Default
        integral.
    = gasket_arm if flange_type = "lap_joint", else (bolt_circle_diameter − corroded_bore)/4 + gasket_arm/2
    Source: Appendix 2
    """
@overload
def FLANGE_FACE_ARM(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_FACE_FORCE(end_force: Any, bore_force: Any) -> Any:
    """Force of the pressure on the flange's face, in N.

    end_force: Force of the pressure inside the gasket (N, at least 0).
    bore_force: Force of the pressure on the bore's area (N, at least 0).
    = end_force − bore_force
    Source: Appendix 2
    """
@overload
def FLANGE_FACE_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_FACTOR_D(factor_u: Any, hub_scale: Any, small_end: Any, hub_factor_v: Any) -> Any:
    """Factor d of ring and hub, in mm³.

    factor_u: Factor U of the ring (above 0).
    hub_scale: Length against which the hub's is measured (mm, above 0).
    small_end: Small end of the hub, corroded (mm, above 0).
    hub_factor_v: Factor V of the hub; VL of a loose one (above 0).
    = factor_u·hub_scale·small_end²/hub_factor_v
    Source: Appendix 2
    """
@overload
def FLANGE_FACTOR_D(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_FACTOR_E(hub_factor_f: Any, hub_scale: Any) -> Any:
    """Factor e of ring and hub, in 1/mm.

    hub_factor_f: Factor F of the hub; FL of a loose one (above 0).
    hub_scale: Length against which the hub's is measured (mm, above 0).
    = hub_factor_f/hub_scale
    Source: Appendix 2
    """
@overload
def FLANGE_FACTOR_E(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_FACTOR_K(flange_diameter: Any, corroded_bore: Any) -> Any:
    """Outside of the ring over its bore.

    flange_diameter: Outer diameter of the flange (mm, above 0).
    corroded_bore: Bore, corroded (mm, above 0).
    = flange_diameter/corroded_bore
    Source: Appendix 2
    """
@overload
def FLANGE_FACTOR_K(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_FACTOR_L(flange_thickness: Any, factor_e: Any, factor_t: Any, factor_d: Any) -> Any:
    """Factor L of ring and hub.

    flange_thickness: Thickness, without the raised face (mm, above 0).
    factor_e: Factor e of ring and hub (1/mm, above 0).
    factor_t: Factor T of the ring (above 0).
    factor_d: Factor d of ring and hub (mm³, above 0).
    = (flange_thickness·factor_e + 1)/factor_t + flange_thickness³/factor_d
    Source: Appendix 2
    """
@overload
def FLANGE_FACTOR_L(designs: _Frame, /, **named: Any) -> Any: ...

def FLANGE_FACTOR_T(factor_k: Any) -> Any:
    """Factor T of the ring.

    factor_k: Outside of the ring over its bore (above 1).
    = (factor_k²·(1 + 8.55246·log10(factor_k)) − 1)/((1.0472 + 1.9448·factor_k²)·(factor_k − 1))
    Source: Appendix 2
    """

def FLANGE_FACTOR_U(factor_k: Any) -> Any:
    """Factor U of the ring.

    factor_k: Outside of the ring over its bore (above 1).
    = (factor_k²·(1 + 8.55246·log10(factor_k)) − 1)/(1.36136·(factor_k² − 1)·(factor_k − 1))
    Source: Appendix 2
    """

def FLANGE_FACTOR_Y(factor_k: Any) -> Any:
    """Factor Y of the ring.

    factor_k: Outside of the ring over its bore (above 1).
    = (0.66845 + 5.7169·factor_k²·log10(factor_k)/(factor_k² − 1))/(factor_k − 1)
    Source: Appendix 2
    """

def FLANGE_FACTOR_Z(factor_k: Any) -> Any:
    """Factor Z of the ring.

    factor_k: Outside of the ring over its bore (above 1).
    = (factor_k² + 1)/(factor_k² − 1)
    Source: Appendix 2
    """

def FLANGE_FE_ROTATION(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_FlangeInputs]) -> Any:
    """Greater rotation of the two states, by finite elements, in deg.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of FLANGE_INPUTS().
    """

@overload
def FLANGE_GASKET_ARM(bolt_circle_diameter: Any, reaction_diameter: Any, flange_type: Any = None, corroded_bore: Any = None, lap_diameter: Any = None) -> Any:
    """Lever arm of the gasket's force, or of the lap's, in mm.

    bolt_circle_diameter: Bolt circle (mm, above 0).
    reaction_diameter: Diameter that the pressure acts on. It reaches the outside of a self-energising gasket, which
        has m = y = 0 (mm, above 0).
    flange_type: Kind of flange; integral, loose, lap_joint or blind (integral, loose, lap_joint or blind). Default
        integral.
    corroded_bore: Bore, corroded (mm, above 0). Optional.
    lap_diameter: Outside of the lap, in a lap joint (mm, at least 0). Optional.
    = (bolt_circle_diameter − ((lap_diameter + corroded_bore)/2 if flange_type = "lap_joint", else
        reaction_diameter))/2
    Source: Appendix 2
    """
@overload
def FLANGE_GASKET_ARM(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_GASKET_FORCE(effective_width: Any, reaction_diameter: Any, gasket_factor: Any, total_pressure: Any) -> Any:
    """Force that keeps the gasket tight, in N.

    effective_width: Effective seating width (mm, above 0).
    reaction_diameter: Diameter that the pressure acts on. It reaches the outside of a self-energising gasket, which
        has m = y = 0 (mm, above 0).
    gasket_factor: Gasket factor (at least 0).
    total_pressure: Pressure with the external loads (MPa, at least 0).
    = 2·π·effective_width·reaction_diameter·gasket_factor·total_pressure
    Source: Appendix 2
    """
@overload
def FLANGE_GASKET_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_HUB_FACTOR_F(hub_ratio: Any, hub_length_ratio: Any, flange_type: Any = None) -> Any:
    """Factor F of the hub; FL of a loose one.

    hub_ratio: Large end of the hub over its small end (at least 1).
    hub_length_ratio: Length of the hub over its scale (at least 0).
    flange_type: Kind of flange; integral, loose, lap_joint or blind (integral, loose or lap_joint). Default
        integral.
    Source: Table 2-7.1
    """
@overload
def FLANGE_HUB_FACTOR_F(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_HUB_FACTOR_V(hub_ratio: Any, hub_length_ratio: Any, flange_type: Any = None) -> Any:
    """Factor V of the hub; VL of a loose one.

    hub_ratio: Large end of the hub over its small end (at least 1).
    hub_length_ratio: Length of the hub over its scale (at least 0).
    flange_type: Kind of flange; integral, loose, lap_joint or blind (integral, loose or lap_joint). Default
        integral.
    Source: Table 2-7.1
    """
@overload
def FLANGE_HUB_FACTOR_V(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_HUB_LIMIT(flange_allowable: Any, neck_allowable: Any, neck_factor: Any = None, flange_type: Any = None) -> Any:
    """Stress that the hub may reach, in MPa.

    flange_allowable: Flange's allowable, at design temperature (MPa, above 0).
    neck_allowable: Allowable of the pipe or neck; else the flange's (MPa, above 0).
    neck_factor: Factor on the neck's allowable; 1.5 if the pipe is the hub (at least 1 and at most 2.5). Default
        2.5.
    flange_type: Kind of flange; integral, loose, lap_joint or blind (integral, loose, lap_joint or blind). Default
        integral.
    = min(1.5·flange_allowable, neck_factor·neck_allowable) if flange_type = "integral", else 1.5·flange_allowable
    Source: Appendix 2
    """
@overload
def FLANGE_HUB_LIMIT(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_HUB_SCALE(corroded_bore: Any, small_end: Any) -> Any:
    """Length against which the hub's is measured, in mm.

    corroded_bore: Bore, corroded (mm, above 0).
    small_end: Small end of the hub, corroded (mm, above 0).
    = √(corroded_bore·small_end)
    Source: Appendix 2
    """
@overload
def FLANGE_HUB_SCALE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_HUB_STRESS(moment: Any, spacing_factor: Any, corroded_bore: Any, factor_l: Any = None, hub_stress_factor: Any = None, large_end: Any = None) -> Any:
    """Longitudinal stress in the hub; 0 with no hub, in MPa.

    moment: Moment (N·mm, at least 0).
    spacing_factor: Factor on the stresses for widely spaced bolts (above 0).
    corroded_bore: Bore, corroded (mm, above 0).
    factor_l: Factor L of ring and hub (above 0). Optional.
    hub_stress_factor: Factor f: the stress at the hub's small end over that at its large end, if that is more than
        1 (above 0). Optional.
    large_end: Large end of the hub, corroded (mm, above 0). Optional.
    = hub_stress_factor·spacing_factor·moment/(factor_l·large_end²·corroded_bore) if factor_l is given, else 0
    Source: Appendix 2
    """
@overload
def FLANGE_HUB_STRESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_HUB_STRESS_FACTOR(hub_ratio: Any, hub_length_ratio: Any, flange_type: Any = None) -> Any:
    """Factor f: the stress at the hub's small end over that at its large end, if that is more than 1.

    hub_ratio: Large end of the hub over its small end (at least 1).
    hub_length_ratio: Length of the hub over its scale (at least 0).
    flange_type: Kind of flange; integral, loose, lap_joint or blind (integral, loose or lap_joint). Default
        integral.
    Source: Table 2-7.1
    """
@overload
def FLANGE_HUB_STRESS_FACTOR(designs: _Frame, /, **named: Any) -> Any: ...

def FLANGE_INPUTS() -> Any:
    """The joint's input names, defaults and units, to start a table from.
    """

def FLANGE_MAWP(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_FlangeInputs]) -> Any:
    """Highest pressure that this calculation allows, external loads held, in MPa. It is not the flange's rating.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of FLANGE_INPUTS().
    """

@overload
def FLANGE_MAX_BOLT_SPACING(bolt_diameter: Any, flange_thickness: Any, gasket_factor: Any) -> Any:
    """Widest spacing that loads the gasket evenly, in mm.

    bolt_diameter: Diameter of a bolt (mm, above 0).
    flange_thickness: Thickness, without the raised face (mm, above 0).
    gasket_factor: Gasket factor (at least 0).
    = 2·bolt_diameter + 6·flange_thickness/(gasket_factor + 0.5)
    Source: Appendix 2
    """
@overload
def FLANGE_MAX_BOLT_SPACING(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_MEAN_STRESS(hub_stress: Any, ring_stress: Any) -> Any:
    """Mean of the hub's stress and one of the ring's, in MPa.

    hub_stress: Hub stress (MPa, at least 0).
    ring_stress: Ring stress (MPa).
    = (hub_stress + |ring_stress|)/2
    Source: Appendix 2
    """
@overload
def FLANGE_MEAN_STRESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_OPERATING_BOLT_LOAD(end_force: Any, gasket_force: Any) -> Any:
    """Bolt load that operation requires, in N.

    end_force: Force of the pressure inside the gasket (N, at least 0).
    gasket_force: Force that keeps the gasket tight (N, at least 0).
    = end_force + gasket_force
    Source: Appendix 2
    """
@overload
def FLANGE_OPERATING_BOLT_LOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_OPERATING_MOMENT(bore_force: Any, bore_arm: Any, face_force: Any, face_arm: Any, gasket_force: Any, gasket_arm: Any) -> Any:
    """Moment on the flange in operation, in N·mm.

    bore_force: Force of the pressure on the bore's area (N, at least 0).
    bore_arm: Lever arm of the force on the bore (mm, above 0).
    face_force: Force of the pressure on the flange's face (N, at least 0).
    face_arm: Lever arm of the force on the face (mm, above 0).
    gasket_force: Force that keeps the gasket tight (N, at least 0).
    gasket_arm: Lever arm of the gasket's force, or of the lap's (mm, above 0).
    = bore_force·bore_arm + face_force·face_arm + gasket_force·gasket_arm
    Source: Appendix 2
    """
@overload
def FLANGE_OPERATING_MOMENT(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_RADIAL_STRESS(moment: Any, spacing_factor: Any, corroded_bore: Any, flange_thickness: Any, factor_l: Any = None, factor_e: Any = None) -> Any:
    """Radial stress in the ring; 0 with no hub, in MPa.

    moment: Moment (N·mm, at least 0).
    spacing_factor: Factor on the stresses for widely spaced bolts (above 0).
    corroded_bore: Bore, corroded (mm, above 0).
    flange_thickness: Thickness, without the raised face (mm, above 0).
    factor_l: Factor L of ring and hub (above 0). Optional.
    factor_e: Factor e of ring and hub (1/mm, above 0). Optional.
    = (1.33·flange_thickness·factor_e + 1)·spacing_factor·moment/(factor_l·flange_thickness²·corroded_bore) if
        factor_l is given, else 0
    Source: Appendix 2
    """
@overload
def FLANGE_RADIAL_STRESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_REACTION_DIAMETER(gasket_outer_diameter: Any, gasket_inner_diameter: Any, basic_width: Any, effective_width: Any) -> Any:
    """Diameter at which the load of a gasket acts, unless it is self-energising: G is then its outside, in mm.

    gasket_outer_diameter: Outside of the gasket's contact (mm, above 0).
    gasket_inner_diameter: Inside of the gasket's contact (mm, above 0).
    basic_width: Basic seating width of the gasket (mm, above 0).
    effective_width: Effective seating width (mm, above 0).
    = (gasket_outer_diameter + gasket_inner_diameter)/2 if basic_width ≤ 6.35, else gasket_outer_diameter −
        2·effective_width
    Source: Appendix 2
    """
@overload
def FLANGE_REACTION_DIAMETER(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_REQUIRED_BOLT_AREA(operating_bolt_load: Any, seating_bolt_load: Any, bolt_allowable: Any, bolt_allowable_ambient: Any) -> Any:
    """Root area that the bolts must have, in mm².

    operating_bolt_load: Bolt load that operation requires (N, at least 0).
    seating_bolt_load: Bolt load that seats the gasket (N, at least 0).
    bolt_allowable: Bolts' allowable, at design temperature (MPa, above 0).
    bolt_allowable_ambient: Bolts' allowable, cold (MPa, above 0).
    = max(operating_bolt_load/bolt_allowable, seating_bolt_load/bolt_allowable_ambient)
    Source: Appendix 2
    """
@overload
def FLANGE_REQUIRED_BOLT_AREA(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_REQUIRED_THICKNESS(operating_cover_load: Any, seating_cover_load: Any, flange_allowable: Any, flange_allowable_ambient: Any, corrosion_allowance: Any = None) -> Any:
    """Thickness that a blind cover needs, with its corrosion allowance, in mm.

    operating_cover_load: Bending of a blind cover: its stress times its thickness squared (N, at least 0).
    seating_cover_load: Bending of a blind cover: its stress times its thickness squared (N, at least 0).
    flange_allowable: Flange's allowable, at design temperature (MPa, above 0).
    flange_allowable_ambient: Flange's allowable, cold (MPa, above 0).
    corrosion_allowance: Corrosion allowance (mm, at least 0). Default 0.0.
    = corrosion_allowance + √max(operating_cover_load/flange_allowable, seating_cover_load/flange_allowable_ambient)
    Source: UG-34
    """
@overload
def FLANGE_REQUIRED_THICKNESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_RIGIDITY(rotation: Any, allowed_rotation: Any) -> Any:
    """Rigidity index: the rotation over the 0.3° allowed to an integral flange, or the 0.2° allowed to others.

    rotation: Rotation (deg).
    allowed_rotation: Rotation at which the rigidity index is 1 (deg).
    = rotation/allowed_rotation
    Source: Appendix 2
    """
@overload
def FLANGE_RIGIDITY(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_ROTATION(moment: Any, modulus: Any, flange_thickness: Any, factor_k: Any, factor_l: Any = None, hub_factor_v: Any = None, small_end: Any = None, hub_scale: Any = None) -> Any:
    """Rotation of the ring, in deg.

    moment: Moment (N·mm, at least 0).
    modulus: Modulus of the flange, at design temperature (MPa, above 0).
    flange_thickness: Thickness, without the raised face (mm, above 0).
    factor_k: Outside of the ring over its bore (above 1).
    factor_l: Factor L of ring and hub (above 0). Optional.
    hub_factor_v: Factor V of the hub; VL of a loose one (above 0). Optional.
    small_end: Small end of the hub, corroded (mm, above 0). Optional.
    hub_scale: Length against which the hub's is measured (mm, above 0). Optional.
    = 52.14·hub_factor_v·moment/(factor_l·modulus·small_end²·hub_scale) if factor_l is given, else
        109.4·moment/(modulus·flange_thickness³·ln(factor_k))
    Source: Appendix 2
    """
@overload
def FLANGE_ROTATION(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_SEATING_BOLT_LOAD(effective_width: Any, reaction_diameter: Any, seating_stress: Any) -> Any:
    """Bolt load that seats the gasket, in N.

    effective_width: Effective seating width (mm, above 0).
    reaction_diameter: Diameter that the pressure acts on. It reaches the outside of a self-energising gasket, which
        has m = y = 0 (mm, above 0).
    seating_stress: Seating stress of the gasket (MPa, at least 0).
    = π·effective_width·reaction_diameter·seating_stress
    Source: Appendix 2
    """
@overload
def FLANGE_SEATING_BOLT_LOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def FLANGE_SEATING_MOMENT(design_bolt_load: Any, gasket_arm: Any) -> Any:
    """Moment on the flange at seating, in N·mm.

    design_bolt_load: Bolt load for which the flange is designed at seating (N, at least 0).
    gasket_arm: Lever arm of the gasket's force, or of the lap's (mm, above 0).
    = design_bolt_load·gasket_arm
    Source: Appendix 2
    """
@overload
def FLANGE_SEATING_MOMENT(designs: _Frame, /, **named: Any) -> Any: ...

def FLANGE_SOURCE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_FlangeInputs]) -> Any:
    """Where an input's value comes from: given, default, or the table of sizes or materials that supplied it.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of FLANGE_INPUTS().
    """

@overload
def FLANGE_SPACING_FACTOR(bolt_spacing: Any, bolt_diameter: Any, flange_thickness: Any, flange_type: Any = None, spacing_correction: Any = None) -> Any:
    """Factor on the stresses for widely spaced bolts.

    bolt_spacing: From one bolt to the next, along their circle (mm, above 0).
    bolt_diameter: Diameter of a bolt (mm, above 0).
    flange_thickness: Thickness, without the raised face (mm, above 0).
    flange_type: Kind of flange; integral, loose, lap_joint or blind (integral, loose, lap_joint or blind). Default
        integral.
    spacing_correction: Raise the stresses for widely spaced bolts (yes or no). Default yes.
    = max(1, √(bolt_spacing/(2·bolt_diameter + flange_thickness))) if flange_type ≠ "blind" and spacing_correction =
        "yes", else 1
    Source: Appendix 2
    """
@overload
def FLANGE_SPACING_FACTOR(designs: _Frame, /, **named: Any) -> Any: ...

def FLANGE_STEPS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_FlangeInputs]) -> Any:
    """Every input and step: name, symbol, value, unit and source.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of FLANGE_INPUTS().
    """

@overload
def FLANGE_TANGENTIAL_STRESS(moment: Any, spacing_factor: Any, corroded_bore: Any, flange_thickness: Any, factor_y: Any, factor_z: Any, radial_stress: Any = None) -> Any:
    """Tangential stress in the ring, in MPa.

    moment: Moment (N·mm, at least 0).
    spacing_factor: Factor on the stresses for widely spaced bolts (above 0).
    corroded_bore: Bore, corroded (mm, above 0).
    flange_thickness: Thickness, without the raised face (mm, above 0).
    factor_y: Factor Y of the ring (above 0).
    factor_z: Factor Z of the ring (above 0).
    radial_stress: Radial stress (MPa, at least 0). Default 0.0.
    = factor_y·spacing_factor·moment/(flange_thickness²·corroded_bore) − factor_z·radial_stress
    Source: Appendix 2
    """
@overload
def FLANGE_TANGENTIAL_STRESS(designs: _Frame, /, **named: Any) -> Any: ...

def FLANGE_THREAD_ROOT_AREA(thread: Any) -> Any:
    """Root area of one bolt as ASME reckons it: a circle of the diameter less 1.3 pitches, in mm².

    thread: Thread, such as M20 or 7/8-9 (text such as M12, M12x1.5, 3/4 UNC or 1-1/8-8).
    Source: ASME
    """

def FLANGE_TORQUE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_FlangeInputs]) -> Any:
    """Torque for one bolt's design load, which is not an assembly torque, in N·m.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: VDI 2230
    The names are those of FLANGE_INPUTS().
    """

@overload
def FLANGE_TOTAL_PRESSURE(pressure: Any, equivalent_pressure: Any) -> Any:
    """Pressure with the external loads, in MPa.

    pressure: Design pressure (MPa, at least 0).
    equivalent_pressure: Pressure that stands for the pipe's bending and pull (MPa, at least 0).
    = pressure + equivalent_pressure
    Source: Kellogg
    """
@overload
def FLANGE_TOTAL_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

def FLANGE_VALUE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_FlangeInputs]) -> Any:
    """Any one input, step or result of the joint.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of FLANGE_INPUTS().
    """

def JOINT_CASES(joint: Any, table: Any, cases: Any, *overrides: Any) -> Any:
    """Each load case's verdict, utilisations and remarks, under a first row for the worst of them.

    joint: The name of the joint, such as "zseal".
    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    cases: A header row of input names, perhaps one of units, then a row for each case.
    """

def JOINT_PLUGINS() -> Any:
    """The installed packages of joints and formulas, with their versions, or why one is left out.
    """

def JOINT_SCATTER(joint: Any, table: Any, tolerances: Any, quantity: Any, limit: Any = None, samples: Any = None, seed: Any = None, *overrides: Any) -> Any:
    """Percentiles of a result over tolerances, and the chance of missing a limit; for the verdict, of not passing.

    joint: The name of the joint, such as "zseal".
    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    tolerances: Rows of name and ± tolerance, then perhaps a unit or %, and normal (3 sigma), uniform or tightening.
    quantity: The name or symbol of an input, step or result.
    limit: A limit such as ">= 20" or "<= 300". Optional.
    samples: How many designs to draw. Default 10,000, or 200 where each needs a solver.
    seed: The same seed gives the same numbers. Default 1.
    """

def JOINT_SENSITIVITY(joint: Any, table: Any, quantity: Any) -> Any:
    """Per cent of the result for one per cent of each input, ranked.

    joint: The name of the joint, such as "zseal".
    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    """

def JOINT_SOLVE(joint: Any, table: Any, quantity: Any, target: Any, vary: Any, low: Any = None, high: Any = None) -> Any:
    """The value of one input that gives the target. A count is rounded to the side that meets it.

    joint: The name of the joint, such as "zseal".
    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    target: The value that the quantity should have; "PASS" for the verdict. "<= 300" says which side meets it.
    vary: The name of the input to change.
    low: The least value to try. Optional.
    high: The greatest value to try. Optional.
    """

def JOINT_WHY(function_name: Any, *arguments: Any) -> Any:
    """Why a jointcalc function gives an error, in words; OK if it gives none.

    function_name: The function in quotes, such as "ZSEAL_DEPRESS_P".
    arguments: The same arguments as in the call that fails.
    """

def MATERIAL_ALLOWABLE(material: Any, temperature: Any = None, size: Any = None, materials: Any = None) -> Any:
    """Allowable stress, in MPa, from your own table. We ship none.

    material: The material (text such as A105, A182 F316 or A193 B7).
    temperature: Its temperature, by default 20 (°C, above -273.15).
    size: The part's diameter or section, where the value depends on it (mm, above 0).
    materials: Your own table, optional (a range with a header row: material, temperature, allowable and so on).
    Source: as MATERIAL_SOURCE says
    """

def MATERIAL_EXPANSION(material: Any, temperature: Any = None, size: Any = None, materials: Any = None) -> Any:
    """Mean thermal expansion from 20 °C, in 1/K.

    material: The material (text such as A105, A182 F316 or A193 B7).
    temperature: Its temperature, by default 20 (°C, above -273.15).
    size: The part's diameter or section, where the value depends on it (mm, above 0).
    materials: Your own table, optional (a range with a header row: material, temperature, allowable and so on).
    Source: as MATERIAL_SOURCE says
    """

def MATERIAL_GASKET_FACTOR(gasket: Any) -> Any:
    """The gasket factor m.

    gasket: The kind of gasket (text such as spiral_wound_stainless or ring_joint_soft_steel).
    Source: Appendix 2's suggested value
    """

def MATERIAL_MODULUS(material: Any, temperature: Any = None, size: Any = None, materials: Any = None) -> Any:
    """Modulus of elasticity, in MPa.

    material: The material (text such as A105, A182 F316 or A193 B7).
    temperature: Its temperature, by default 20 (°C, above -273.15).
    size: The part's diameter or section, where the value depends on it (mm, above 0).
    materials: Your own table, optional (a range with a header row: material, temperature, allowable and so on).
    Source: as MATERIAL_SOURCE says
    """

def MATERIAL_NAMES(materials: Any = None) -> Any:
    """The names of all materials, ours and those in your own table.

    materials: Your own table, optional (a range with a header row: material, temperature, allowable and so on).
    """

def MATERIAL_SEATING_STRESS(gasket: Any) -> Any:
    """The seating stress y, in MPa.

    gasket: The kind of gasket (text such as spiral_wound_stainless or ring_joint_soft_steel).
    Source: Appendix 2's suggested value
    """

def MATERIAL_SOURCE(material: Any, quantity: Any, temperature: Any = None, size: Any = None, materials: Any = None) -> Any:
    """Where a material's value comes from, in words.

    material: The material (text such as A105, A182 F316 or A193 B7).
    quantity: Which value (modulus, expansion, yield_strength, tensile_strength or allowable).
    temperature: Its temperature, by default 20 (°C, above -273.15).
    size: The part's diameter or section, where the value depends on it (mm, above 0).
    materials: Your own table, optional (a range with a header row: material, temperature, allowable and so on).
    """

def MATERIAL_TENSILE(material: Any, temperature: Any = None, size: Any = None, materials: Any = None) -> Any:
    """Tensile strength, in MPa. Ours hold at room temperature only.

    material: The material (text such as A105, A182 F316 or A193 B7).
    temperature: Its temperature, by default 20 (°C, above -273.15).
    size: The part's diameter or section, where the value depends on it (mm, above 0).
    materials: Your own table, optional (a range with a header row: material, temperature, allowable and so on).
    Source: as MATERIAL_SOURCE says
    """

def MATERIAL_YIELD(material: Any, temperature: Any = None, size: Any = None, materials: Any = None) -> Any:
    """Yield strength, in MPa. Ours hold at room temperature only.

    material: The material (text such as A105, A182 F316 or A193 B7).
    temperature: Its temperature, by default 20 (°C, above -273.15).
    size: The part's diameter or section, where the value depends on it (mm, above 0).
    materials: Your own table, optional (a range with a header row: material, temperature, allowable and so on).
    Source: as MATERIAL_SOURCE says
    """

@overload
def NIPPLE_BAR_COMPLIANCE(length: Any, area: Any, modulus: Any) -> Any:
    """Axial compliance of a bar or ring of even section, in mm/N.

    length: Length (mm, above 0).
    area: Area (mm², above 0).
    modulus: Modulus of the nipple (MPa, above 0).
    = length/(modulus·area)
    Source: derived
    """
@overload
def NIPPLE_BAR_COMPLIANCE(designs: _Frame, /, **named: Any) -> Any: ...

def NIPPLE_CHECK(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_NippleInputs]) -> Any:
    """The joint's errors, failed criteria and warnings in words, or OK.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of NIPPLE_INPUTS().
    """

def NIPPLE_COMPLIANCE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_NippleInputs]) -> Any:
    """Compliance of the nipple, with its sliding into the cone, in mm/N.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of NIPPLE_INPUTS().
    """

@overload
def NIPPLE_CONTACT_FORCE(preload: Any, pressure_force: Any, load_factor: Any) -> Any:
    """Axial force left at the contact under pressure, in N. The joint is open where it is negative.

    preload: Preload (N).
    pressure_force: Force of the pressure (N, at least 0).
    load_factor: Share of the pressure's force that reaches the nut (at least 0 and at most 1).
    = preload − (1 − load_factor)·pressure_force
    Source: the paper
    """
@overload
def NIPPLE_CONTACT_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

def NIPPLE_HALF_ANGLE(cone_angle: Any) -> Any:
    """Half the cone's angle, in deg.

    cone_angle: Full angle of the cone (deg, above 0 and below 180).
    = cone_angle/2
    Source: derived
    """

def NIPPLE_INPUTS() -> Any:
    """The joint's input names, defaults and units, to start a table from.
    """

@overload
def NIPPLE_INWARD_RATIO(half_angle: Any, friction: Any = None) -> Any:
    """Inward force at the tip per unit of axial force.

    half_angle: Half the cone's angle (deg, above 0 and below 90).
    friction: Friction on the cone (at least 0 and at most 1). Default 0.0.
    = 1/tan(half_angle + atan(friction))
    Source: derived
    """
@overload
def NIPPLE_INWARD_RATIO(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def NIPPLE_LOAD_FACTOR(union_compliance: Any, nut_compliance: Any, ring_compliance: Any, nipple_compliance: Any) -> Any:
    """Share of the pressure's force that reaches the nut.

    union_compliance: Or its measured compliance (mm/N, above 0).
    nut_compliance: Or its measured compliance (mm/N, above 0).
    ring_compliance: Or its measured compliance (mm/N, above 0).
    nipple_compliance: Nipple compliance (mm/N, above 0).
    = (union_compliance + nipple_compliance)/(union_compliance + nipple_compliance + nut_compliance +
        ring_compliance)
    Source: derived
    """
@overload
def NIPPLE_LOAD_FACTOR(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def NIPPLE_MAX_PRESSURE(nut_limit: Any, min_contact_force: Any, contact_diameter: Any) -> Any:
    """Highest pressure, at the optimal preload, with no scatter and no other load, in MPa.

    nut_limit: Force that the nut may carry (N, above 0).
    min_contact_force: Least axial contact force that seals (N, at least 0).
    contact_diameter: Contact; else where sphere and cone touch (mm, above 0).
    = (nut_limit − min_contact_force)/(π·contact_diameter²/4)
    Source: derived
    """
@overload
def NIPPLE_MAX_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def NIPPLE_MERIDIAN_LENGTH(sphere_radius: Any, half_angle: Any, skirt_length: Any) -> Any:
    """Length of the meridian from the tip to the root, in mm.

    sphere_radius: Radius of the sphere's mid-surface (mm, above 0).
    half_angle: Half the cone's angle (deg, above 0 and below 90).
    skirt_length: From the equator to the clamped root (mm, at least 0).
    = sphere_radius·half_angle + skirt_length
    Source: derived
    """
@overload
def NIPPLE_MERIDIAN_LENGTH(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def NIPPLE_MIN_PRELOAD(pressure_force: Any, load_factor: Any, min_contact_force: Any = None) -> Any:
    """Least preload that keeps the joint tight, in N.

    pressure_force: Force of the pressure (N, at least 0).
    load_factor: Share of the pressure's force that reaches the nut (at least 0 and at most 1).
    min_contact_force: Least axial contact force that seals (N, at least 0). Default 0.0.
    = min_contact_force + (1 − load_factor)·pressure_force
    Source: the paper
    """
@overload
def NIPPLE_MIN_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def NIPPLE_NUT_FORCE(preload: Any, pressure_force: Any, load_factor: Any) -> Any:
    """Force in the nut under pressure by the paper's model, which leaves out the swelling of the nipple, in N.

    preload: Preload (N, at least 0).
    pressure_force: Force of the pressure (N, at least 0).
    load_factor: Share of the pressure's force that reaches the nut (at least 0 and at most 1).
    = preload + load_factor·pressure_force
    Source: the paper
    """
@overload
def NIPPLE_NUT_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def NIPPLE_OPTIMAL_PRELOAD(nut_limit: Any, min_contact_force: Any, load_factor: Any) -> Any:
    """Preload at which the joint leaks and breaks at the same pressure, with no scatter and no other load, in N.

    nut_limit: Force that the nut may carry (N, above 0).
    min_contact_force: Least axial contact force that seals (N, at least 0).
    load_factor: Share of the pressure's force that reaches the nut (at least 0 and at most 1).
    = (1 − load_factor)·nut_limit + load_factor·min_contact_force
    Source: the paper
    """
@overload
def NIPPLE_OPTIMAL_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

def NIPPLE_PEAK_STRESS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_NippleInputs]) -> Any:
    """Peak von Mises stress, in MPa.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: shell model
    The names are those of NIPPLE_INPUTS().
    """

@overload
def NIPPLE_PRESSURE_FORCE(pressure: Any, contact_diameter: Any) -> Any:
    """Force of the pressure, in N.

    pressure: Service pressure (MPa, at least 0).
    contact_diameter: Contact; else where sphere and cone touch (mm, above 0).
    = pressure·π·contact_diameter²/4
    Source: the paper
    """
@overload
def NIPPLE_PRESSURE_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

def NIPPLE_PROFILE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_NippleInputs]) -> Any:
    """Displacements and stresses along the nipple's meridian, from the tip to the root.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of NIPPLE_INPUTS().
    """

@overload
def NIPPLE_SLACK_RATE(union_spring: Any, nut_spring: Any, ring_spring: Any, tip_compliance: Any) -> Any:
    """Preload that is lost per slack, in N/mm.

    union_spring: Compliance of the union, as used (mm/N, above 0).
    nut_spring: Compliance of the nut, as used (mm/N, above 0).
    ring_spring: Compliance of the ring, as used (mm/N, above 0).
    tip_compliance: Compliance of the nipple, with its sliding into the cone (mm/N, above 0).
    = 1/(union_spring + nut_spring + ring_spring + tip_compliance)
    Source: derived
    """
@overload
def NIPPLE_SLACK_RATE(designs: _Frame, /, **named: Any) -> Any: ...

def NIPPLE_SOURCE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_NippleInputs]) -> Any:
    """Where an input's value comes from: given, default, or the table of sizes or materials that supplied it.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of NIPPLE_INPUTS().
    """

@overload
def NIPPLE_SPHERE_RADIUS(sphere_diameter: Any, wall: Any) -> Any:
    """Radius of the sphere's mid-surface, in mm.

    sphere_diameter: Outer diameter of the sphere (mm, above 0).
    wall: Wall of the nipple (mm, above 0).
    = (sphere_diameter − wall)/2
    Source: derived
    """
@overload
def NIPPLE_SPHERE_RADIUS(designs: _Frame, /, **named: Any) -> Any: ...

def NIPPLE_STEPS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_NippleInputs]) -> Any:
    """Every input and step: name, symbol, value, unit and source.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of NIPPLE_INPUTS().
    """

@overload
def NIPPLE_TIP_COMPLIANCE(unit_shortening: Any, unit_outward: Any, half_angle: Any) -> Any:
    """Compliance of the nipple, with its sliding into the cone, in mm/N.

    unit_shortening: Axial shortening under 1 N (mm/N).
    unit_outward: Outward movement of the tip under 1 N (mm/N).
    half_angle: Half the cone's angle (deg, above 0 and below 90).
    = unit_shortening − unit_outward/tan(half_angle)
    Source: derived
    """
@overload
def NIPPLE_TIP_COMPLIANCE(designs: _Frame, /, **named: Any) -> Any: ...

def NIPPLE_TORQUE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_NippleInputs]) -> Any:
    """Tightening torque for the preload, in N·m.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: VDI 2230
    The names are those of NIPPLE_INPUTS().
    """

def NIPPLE_VALUE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_NippleInputs]) -> Any:
    """Any one input, step or result of the joint.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of NIPPLE_INPUTS().
    """

@overload
def RING_AXIAL_LOAD(pressure: Any, sealed_diameter: Any, weight: Any = None) -> Any:
    """Axial load on the joint; positive pulls, in N.

    pressure: Pressure (MPa, at least 0).
    sealed_diameter: Diameter that the pressure acts on (mm, above 0).
    weight: Weight that presses the joint together (N). Default 0.0.
    = pressure·π·sealed_diameter²/4 − weight
    Source: the paper
    """
@overload
def RING_AXIAL_LOAD(designs: _Frame, /, **named: Any) -> Any: ...

def RING_BODY_STRESS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_RingsInputs]) -> Any:
    """Highest von Mises stress in the body, away from grooves and nuts, in MPa.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: solid model
    The names are those of RING_INPUTS().
    """

@overload
def RING_BOLT_FORCE(preload: Any, axial_load: Any, load_factor: Any) -> Any:
    """The paper's force in all the bolts, in N. They are slack where it is negative.

    preload: Preload of all bolts; else what is needed (N, at least 0).
    axial_load: Axial load (N).
    load_factor: Load factor (at least 0 and at most 1).
    = preload + (1 − load_factor)·axial_load
    Source: the paper
    """
@overload
def RING_BOLT_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def RING_BOLT_STIFFNESS(count: Any, diameter: Any, length: Any, modulus: Any) -> Any:
    """Axial stiffness of all the bolts, in N/mm.

    count: Count (a whole number, at least 1).
    diameter: Diameter (mm, above 0).
    length: Length (mm, above 0).
    modulus: Modulus of the flanges (MPa, above 0).
    = modulus·count·π·diameter²/(4·length)
    Source: the paper
    """
@overload
def RING_BOLT_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

def RING_CHECK(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_RingsInputs]) -> Any:
    """The joint's errors, failed criteria and warnings in words, or OK.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of RING_INPUTS().
    """

@overload
def RING_CONTACT_AREA(inner_diameter: Any, inner_width: Any, outer_diameter: Any = None, outer_width: Any = None) -> Any:
    """Area on which the rings bear, in mm².

    inner_diameter: Mean diameter of the inner ring (mm, above 0).
    inner_width: Its width (mm, above 0).
    outer_diameter: Mean diameter of a second ring (mm, above 0). Optional.
    outer_width: Its width (mm, above 0). Optional.
    = π·(inner_diameter·inner_width + (outer_diameter if outer_diameter is given, else 0)·(outer_width if
        outer_width is given, else inner_width))
    Source: the paper
    """
@overload
def RING_CONTACT_AREA(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def RING_CONTACT_PRESSURE(gasket_force: Any, inner_diameter: Any, inner_width: Any, outer_diameter: Any = None, outer_width: Any = None) -> Any:
    """The paper's mean contact pressure, too high for the inner ring in service, in MPa. Both are equally wide by
    default.

    gasket_force: Gasket force (N).
    inner_diameter: Mean diameter of the inner ring (mm, above 0).
    inner_width: Its width (mm, above 0).
    outer_diameter: Mean diameter of a second ring (mm, above 0). Optional.
    outer_width: Its width (mm, above 0). Optional.
    = gasket_force/(π·(inner_diameter·inner_width + (outer_diameter if outer_diameter is given, else 0)·(outer_width
        if outer_width is given, else inner_width)))
    Source: the paper
    """
@overload
def RING_CONTACT_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

def RING_FILLET_STRESS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_RingsInputs]) -> Any:
    """Highest von Mises stress at the fillet, in MPa.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: solid model
    The names are those of RING_INPUTS().
    """

def RING_FLANGE_STIFFNESS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_RingsInputs]) -> Any:
    """Bolt force per approach of nut seat and grooves, in N/mm.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: solid model
    The names are those of RING_INPUTS().
    """

@overload
def RING_GASKET_FORCE(preload: Any, axial_load: Any, load_factor: Any) -> Any:
    """The paper's force on the rings together, in N. The inner one may be open while it is still positive.

    preload: Preload of all bolts; else what is needed (N, at least 0).
    axial_load: Axial load (N).
    load_factor: Load factor (at least 0 and at most 1).
    = preload − load_factor·axial_load
    Source: the paper
    """
@overload
def RING_GASKET_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def RING_INNER_FORCE(gasket_force: Any, inner_diameter: Any, inner_width: Any, outer_diameter: Any, outer_width: Any) -> Any:
    """The inner ring's part of the force by the paper's rule of areas, which overstates it in service, in N.

    gasket_force: Gasket force (N).
    inner_diameter: Mean diameter of the inner ring (mm, above 0).
    inner_width: Its width (mm, above 0).
    outer_diameter: Mean diameter of a second ring (mm, above 0).
    outer_width: Its width (mm, above 0).
    = gasket_force·inner_diameter·inner_width/(inner_diameter·inner_width + outer_diameter·outer_width)
    Source: the paper
    """
@overload
def RING_INNER_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

def RING_INPUTS() -> Any:
    """The joint's input names, defaults and units, to start a table from.
    """

@overload
def RING_LOAD_FACTOR(ring_stiffness: Any, flange1_stiffness: Any, flange2_stiffness: Any, bolt_stiffness: Any) -> Any:
    """The paper's share of the axial load that unloads the rings.

    ring_stiffness: Stiffness of the rings; else computed (N/mm, above 0).
    flange1_stiffness: Coupling's stiffness, for the paper's χ only (N/mm, above 0).
    flange2_stiffness: Its mate's stiffness, likewise (N/mm, above 0).
    bolt_stiffness: Stiffness of all bolts; else computed (N/mm, above 0).
    = ring_stiffness·(1/flange1_stiffness + 1/flange2_stiffness + 1/bolt_stiffness)/(1 +
        ring_stiffness·(1/flange1_stiffness + 1/flange2_stiffness + 1/bolt_stiffness))
    Source: the paper
    """
@overload
def RING_LOAD_FACTOR(designs: _Frame, /, **named: Any) -> Any: ...

def RING_NEEDED_PRELOAD(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_RingsInputs]) -> Any:
    """Nominal preload of all the bolts that meets every requirement given, in N.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of RING_INPUTS().
    """

@overload
def RING_OUTER_DIAMETER(inner_diameter: Any, bolt_circle_diameter: Any, width_ratio: Any = None) -> Any:
    """Mean diameter of a second ring that balances the first about the bolts, in mm.

    inner_diameter: Mean diameter of the inner ring (mm, above 0).
    bolt_circle_diameter: Bolt circle (mm, above 0).
    width_ratio: Ratio of the rings' widths (above 0). Default 1.0.
    = (bolt_circle_diameter + √(bolt_circle_diameter² + 4·inner_diameter·(bolt_circle_diameter −
        inner_diameter)/width_ratio))/2
    Source: the paper
    """
@overload
def RING_OUTER_DIAMETER(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def RING_OUTER_FORCE(gasket_force: Any, inner_diameter: Any, inner_width: Any, outer_diameter: Any, outer_width: Any) -> Any:
    """The outer ring's part of the force by the paper's rule of areas, in N.

    gasket_force: Gasket force (N).
    inner_diameter: Mean diameter of the inner ring (mm, above 0).
    inner_width: Its width (mm, above 0).
    outer_diameter: Mean diameter of a second ring (mm, above 0).
    outer_width: Its width (mm, above 0).
    = gasket_force·outer_diameter·outer_width/(outer_diameter·outer_width + inner_diameter·inner_width)
    Source: the paper
    """
@overload
def RING_OUTER_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def RING_OUTER_WIDTH(inner_diameter: Any, outer_diameter: Any, bolt_circle_diameter: Any, inner_width: Any) -> Any:
    """Width of a second ring that balances the first about the bolts, in mm.

    inner_diameter: Mean diameter of the inner ring (mm, above 0).
    outer_diameter: Mean diameter of a second ring (mm, above 0).
    bolt_circle_diameter: Bolt circle (mm, above 0).
    inner_width: Its width (mm, above 0).
    = inner_diameter·inner_width·(bolt_circle_diameter − inner_diameter)/(outer_diameter·(outer_diameter −
        bolt_circle_diameter))
    Source: the paper
    """
@overload
def RING_OUTER_WIDTH(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def RING_PRELOAD(axial_load: Any, load_factor: Any, tightening_factor: Any = None) -> Any:
    """The paper's preload, for loaded rings under a pull or taut bolts under a push, in N. It does not prove
    tightness.

    axial_load: Axial load (N).
    load_factor: Load factor (at least 0 and at most 1).
    tightening_factor: The paper's factor on the preload (above 0). Default 2.0.
    = tightening_factor·(load_factor if axial_load ≥ 0, else 1 − load_factor)·|axial_load|
    Source: the paper
    """
@overload
def RING_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def RING_SEALING_PRELOAD(sealing_pressure: Any, contact_area: Any, ring_share: Any, max_axial_load: Any) -> Any:
    """Preload for a contact pressure by the paper's rule of areas, in N. It is too low: use RING_NEEDED_PRELOAD.

    sealing_pressure: Contact pressure that must remain in service (MPa, at least 0).
    contact_area: Area on which the rings bear (mm², above 0).
    ring_share: The paper's share of the axial load that unloads the rings (at least 0 and at most 1).
    max_axial_load: Axial load at the highest pressure; positive pulls (N).
    = sealing_pressure·contact_area + ring_share·max_axial_load
    Source: the paper
    """
@overload
def RING_SEALING_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def RING_SEALING_PRESSURE(gasket_factor: Any, max_pressure: Any) -> Any:
    """Contact pressure that must remain in service, in MPa.

    gasket_factor: Contact pressure needed, per pressure (above 0).
    max_pressure: Highest pressure (MPa, at least 0).
    = gasket_factor·max_pressure
    Source: derived
    """
@overload
def RING_SEALING_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def RING_SEATING_PRELOAD(seating_stress: Any, contact_area: Any) -> Any:
    """Preload that seats the rings by the paper's rule of areas, in N.

    seating_stress: Contact pressure needed on tightening (MPa, above 0).
    contact_area: Area on which the rings bear (mm², above 0).
    = seating_stress·contact_area
    Source: the paper
    """
@overload
def RING_SEATING_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

def RING_SOURCE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_RingsInputs]) -> Any:
    """Where an input's value comes from: given, default, or the table of sizes or materials that supplied it.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of RING_INPUTS().
    """

def RING_STEPS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_RingsInputs]) -> Any:
    """Every input and step: name, symbol, value, unit and source.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of RING_INPUTS().
    """

@overload
def RING_STIFFNESS(mean_diameter: Any, width: Any, height: Any, modulus: Any) -> Any:
    """Axial stiffness of one ring, in N/mm.

    mean_diameter: Mean diameter (mm, above 0).
    width: Width (mm, above 0).
    height: Height of the rings (mm, above 0).
    modulus: Modulus of the flanges (MPa, above 0).
    = modulus·π·mean_diameter·width/height
    Source: the paper
    """
@overload
def RING_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

def RING_SWEEP(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_RingsInputs]) -> Any:
    """Stresses in the coupling for walls of 5 to 22 mm, with one ring and with two.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of RING_INPUTS().
    """

def RING_TORQUE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_RingsInputs]) -> Any:
    """Tightening torque for the preload, in N·m.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: VDI 2230
    The names are those of RING_INPUTS().
    """

def RING_VALUE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_RingsInputs]) -> Any:
    """Any one input, step or result of the joint.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of RING_INPUTS().
    """

@overload
def SECTION_LOG(inner: Any, outer: Any) -> Any:
    """The integral of dr/r across one rectangle of a ring's section.

    inner: Inner (mm, above 0).
    outer: Outer (mm, at least 0).
    = ln(outer/inner)
    Source: Biezeno
    """
@overload
def SECTION_LOG(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_BENDING_PULL(bending_moment: Any, radius: Any) -> Any:
    """Even pull that loads a circle as much as the moment loads its worst point, in N.

    bending_moment: Bending moment on the pipe (N·m).
    radius: Radius (mm, above 0).
    = 2000·|bending_moment|/radius
    Source: statics
    """
@overload
def SERVICE_BENDING_PULL(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_BOLT_SPACING(bolt_circle_diameter: Any, bolt_count: Any) -> Any:
    """From one bolt's centre to the next, along the chord, in mm.

    bolt_circle_diameter: Bolt circle (mm, above 0).
    bolt_count: Number of bolts (a whole number, at least 1).
    = bolt_circle_diameter·sin(π/bolt_count)
    Source: geometry
    """
@overload
def SERVICE_BOLT_SPACING(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_FACTORED_LOAD(pressure_force: Any, axial_force: Any, bending_pull: Any, safety_factor: Any) -> Any:
    """Axial load with the safety factor on all that opens the joint, and never on a push, in N.

    pressure_force: Force of the highest pressure (N, at least 0).
    axial_force: Axial force (N).
    bending_pull: Even pull that loads a circle as much as the moment loads its worst point (N, at least 0).
    safety_factor: Safety factor on the opening loads (at least 1).
    = safety_factor·(pressure_force + max(axial_force, 0) + bending_pull) + min(axial_force, 0)
    Source: statics
    """
@overload
def SERVICE_FACTORED_LOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_FLANGE_STRESS(twisting_moment: Any, net_width: Any, thickness: Any, pressure: Any, bore_diameter: Any) -> Any:
    """Stress at which the flange collapses under its moment and the pressure, with no help from the pipe, in MPa.

    twisting_moment: Moment that twists a flange, all the way round (N·mm).
    net_width: Radial width of the flange, less its holes of 1.1 threads (mm, above 0).
    thickness: Thickness (mm, above 0).
    pressure: Service pressure (MPa, at least 0).
    bore_diameter: Bore (mm, above 0).
    = 2·twisting_moment/(π·net_width·thickness²) + pressure·bore_diameter/(2·net_width)
    Source: limit load of a ring
    """
@overload
def SERVICE_FLANGE_STRESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_GREATEST_PRELOAD(high_preload: Any, slack_rate: Any, thermal_slack: Any = None, hot_modulus_ratio: Any = None) -> Any:
    """Greatest preload, cold or in service, in N. Stresses, gaps and bolts take this one.

    high_preload: Greatest preload that tightening gives (N, at least 0).
    slack_rate: Preload that is lost per slack (N/mm, above 0).
    thermal_slack: How much more the bolts grow than the flanges and the seal (mm). Optional.
    hot_modulus_ratio: Modulus in service over that at assembly (above 0 and below 1.5). Default 1.0.
    = max(high_preload, hot_modulus_ratio·(high_preload − slack_rate·(thermal_slack if thermal_slack is given, else
        0)))
    Source: VDI 2230
    """
@overload
def SERVICE_GREATEST_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_HIGH_PRELOAD(preload: Any, preload_scatter: Any) -> Any:
    """Greatest preload that tightening gives, in N.

    preload: Preload (N, at least 0).
    preload_scatter: Greatest over least preload; 1.6 by torque (at least 1).
    = preload_scatter·2·preload/(1 + preload_scatter)
    Source: VDI 2230
    """
@overload
def SERVICE_HIGH_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_LARGEST_BOLT(bolt_spacing: Any, bolt_clearance: Any) -> Any:
    """Largest thread whose nuts have room, in mm.

    bolt_spacing: From one bolt's centre to the next, along the chord (mm, at least 0).
    bolt_clearance: From a bolt's centre to the pipe or hub (mm).
    = min(bolt_spacing/1.8, bolt_clearance/0.9)
    Source: a nut is 1.8 threads across
    """
@overload
def SERVICE_LARGEST_BOLT(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_LEAST_PRELOAD(settled_preload: Any, slack_rate: Any, thermal_slack: Any = None, hot_modulus_ratio: Any = None) -> Any:
    """Least preload, cold or in service, in N. Tightness takes this one.

    settled_preload: Least preload after settling (N).
    slack_rate: Preload that is lost per slack (N/mm, above 0).
    thermal_slack: How much more the bolts grow than the flanges and the seal (mm). Optional.
    hot_modulus_ratio: Modulus in service over that at assembly (above 0 and below 1.5). Default 1.0.
    = min(settled_preload, hot_modulus_ratio·(settled_preload − slack_rate·(thermal_slack if thermal_slack is given,
        else 0)))
    Source: VDI 2230
    """
@overload
def SERVICE_LEAST_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_LOW_PRELOAD(preload: Any, preload_scatter: Any) -> Any:
    """Least preload that tightening gives, in N.

    preload: Preload (N, at least 0).
    preload_scatter: Greatest over least preload; 1.6 by torque (at least 1).
    = 2·preload/(1 + preload_scatter)
    Source: VDI 2230
    """
@overload
def SERVICE_LOW_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_NET_WIDTH(flange_diameter: Any, bore_diameter: Any, bolt_circle_diameter: Any, bolt_count: Any, bolt_size: Any) -> Any:
    """Radial width of the flange, less its holes of 1.1 threads, in mm.

    flange_diameter: Outer diameter of the flange (mm, above 0).
    bore_diameter: Bore (mm, above 0).
    bolt_circle_diameter: Bolt circle (mm, above 0).
    bolt_count: Number of bolts (a whole number, at least 1).
    bolt_size: Diameter of the thread, or else of the bolt (mm, above 0).
    = (flange_diameter − bore_diameter)/2 − 1.1·bolt_size·√(bolt_count·1.1·bolt_size/(π·bolt_circle_diameter))
    Source: derived
    """
@overload
def SERVICE_NET_WIDTH(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_NOMINAL_PRELOAD(least_preload: Any, slack_rate: Any, preload_scatter: Any = None, settling: Any = None, thermal_slack: Any = None, hot_modulus_ratio: Any = None) -> Any:
    """Preload to tighten for, so that the least is as given, in N.

    least_preload: Least preload after settling (N).
    slack_rate: Preload that is lost per slack (N/mm, above 0).
    preload_scatter: Greatest over least preload; 1.6 by torque (at least 1). Default 1.0.
    settling: Settling of the whole stack; about 0.01 mm (mm, at least 0). Default 0.0.
    thermal_slack: Thermal slack (mm). Optional.
    hot_modulus_ratio: Hot modulus ratio (above 0 and below 1.5). Default 1.0.
    = (max(least_preload, least_preload/hot_modulus_ratio + slack_rate·(thermal_slack if thermal_slack is given,
        else 0)) + slack_rate·settling)/(2/(1 + preload_scatter))
    Source: VDI 2230
    """
@overload
def SERVICE_NOMINAL_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_PIPE_BENDING_STRESS(bending_moment: Any, bore_diameter: Any, pipe_wall: Any) -> Any:
    """Bending stress at the pipe's outside, in MPa.

    bending_moment: Bending moment on the pipe (N·m).
    bore_diameter: Bore of the coupling (mm, above 0).
    pipe_wall: Pipe wall (mm, above 0).
    = 32000·|bending_moment|·(bore_diameter + 2·pipe_wall)/(π·((bore_diameter + 2·pipe_wall)⁴ − bore_diameter⁴))
    Source: beam theory
    """
@overload
def SERVICE_PIPE_BENDING_STRESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_PIPE_HOOP_STRESS(pressure: Any, bore_diameter: Any, pipe_wall: Any) -> Any:
    """Hoop stress at the pipe's bore, in MPa.

    pressure: Pressure (MPa, at least 0).
    bore_diameter: Bore of the coupling (mm, above 0).
    pipe_wall: Pipe wall (mm, above 0).
    = pressure·((bore_diameter + 2·pipe_wall)² + bore_diameter²)/((bore_diameter + 2·pipe_wall)² − bore_diameter²)
    Source: Lamé
    """
@overload
def SERVICE_PIPE_HOOP_STRESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_PIPE_STRESS(pressure: Any, pipe_hoop_stress: Any, pipe_axial_stress: Any, pipe_bending_stress: Any = None) -> Any:
    """Von Mises stress at the pipe's bore, on the worse side of the bending, in MPa.

    pressure: Pressure (MPa, at least 0).
    pipe_hoop_stress: Hoop stress at the pipe's bore (MPa).
    pipe_axial_stress: Even axial stress in the pipe (MPa).
    pipe_bending_stress: Bending stress at the pipe's outside (MPa, at least 0). Default 0.0.
    = √(0.75·(pipe_hoop_stress + pressure)² + (|pipe_axial_stress − (pipe_hoop_stress − pressure)/2| +
        pipe_bending_stress)²)
    Source: von Mises
    """
@overload
def SERVICE_PIPE_STRESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_SETTLED_PRELOAD(low_preload: Any, slack_rate: Any, settling: Any) -> Any:
    """Least preload after settling, in N.

    low_preload: Least preload that tightening gives (N, at least 0).
    slack_rate: Preload that is lost per slack (N/mm, above 0).
    settling: Settling of the whole stack; about 0.01 mm (mm, at least 0).
    = low_preload − slack_rate·settling
    Source: VDI 2230
    """
@overload
def SERVICE_SETTLED_PRELOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SERVICE_THERMAL_SLACK(bolt_length: Any, seal_height: Any, rise: Any, bolt_rise: Any, flange_expansion: Any, bolt_expansion: Any, seal_expansion: Any) -> Any:
    """How much more the bolts grow than the flanges and the seal, in mm.

    bolt_length: Length that stretches (mm, above 0).
    seal_height: Seal height (mm, at least 0).
    rise: Rise of temperature since assembly (K).
    bolt_rise: The same, of the bolts (K).
    flange_expansion: Thermal expansion of the flanges (1/K, at least 0 and at most 0.001).
    bolt_expansion: Thermal expansion of the bolts (1/K, at least 0 and at most 0.001).
    seal_expansion: Thermal expansion of the seal (1/K, at least 0 and at most 0.001).
    = bolt_length·bolt_expansion·bolt_rise − ((bolt_length − seal_height)·flange_expansion +
        seal_height·seal_expansion)·rise
    Source: VDI 2230
    """
@overload
def SERVICE_THERMAL_SLACK(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SHELL_DECAY(pipe_radius: Any, pipe_wall: Any, poisson: Any = None) -> Any:
    """How fast bending dies out along the pipe, in 1/mm.

    pipe_radius: Mean radius of the pipe (mm, above 0).
    pipe_wall: Wall of the pipe (mm, above 0).
    poisson: Poisson's ratio (at least 0 and at most 0.49). Default 0.3.
    = (3·(1 − poisson²)/(pipe_radius·pipe_wall)²)^¼
    Source: Timoshenko
    """
@overload
def SHELL_DECAY(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SHELL_EDGE_COUPLING_STIFFNESS(decay: Any, rigidity: Any) -> Any:
    """Moment at the pipe's edge per unit of its radial movement, in N/mm.

    decay: How fast bending dies out along the pipe (1/mm, above 0).
    rigidity: Bending rigidity of the pipe's wall (N·mm, above 0).
    = 2·decay²·rigidity
    Source: Timoshenko
    """
@overload
def SHELL_EDGE_COUPLING_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SHELL_EDGE_MOMENT(decay: Any, rigidity: Any, movement: Any, rotation: Any) -> Any:
    """Moment per length at the edge of a pipe that is moved radially and turned, in N.

    decay: How fast bending dies out along the pipe (1/mm, above 0).
    rigidity: Bending rigidity of the pipe's wall (N·mm, above 0).
    movement: Movement (mm).
    rotation: Rotation (rad).
    = 2·decay²·rigidity·movement + 2·decay·rigidity·rotation
    Source: Timoshenko
    """
@overload
def SHELL_EDGE_MOMENT(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SHELL_EDGE_RADIAL_STIFFNESS(decay: Any, rigidity: Any) -> Any:
    """Shear at the pipe's edge per unit of its radial movement, in MPa.

    decay: How fast bending dies out along the pipe (1/mm, above 0).
    rigidity: Bending rigidity of the pipe's wall (N·mm, above 0).
    = 4·decay³·rigidity
    Source: Timoshenko
    """
@overload
def SHELL_EDGE_RADIAL_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SHELL_EDGE_ROTATION_STIFFNESS(decay: Any, rigidity: Any) -> Any:
    """Moment at the pipe's edge per unit of its rotation, in N.

    decay: How fast bending dies out along the pipe (1/mm, above 0).
    rigidity: Bending rigidity of the pipe's wall (N·mm, above 0).
    = 2·decay·rigidity
    Source: Timoshenko
    """
@overload
def SHELL_EDGE_ROTATION_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SHELL_EDGE_SHEAR(decay: Any, rigidity: Any, movement: Any, rotation: Any) -> Any:
    """Shear at the edge of a pipe that is moved radially and turned, in N/mm.

    decay: How fast bending dies out along the pipe (1/mm, above 0).
    rigidity: Bending rigidity of the pipe's wall (N·mm, above 0).
    movement: Movement (mm).
    rotation: Rotation (rad).
    = 4·decay³·rigidity·movement + 2·decay²·rigidity·rotation
    Source: Timoshenko
    """
@overload
def SHELL_EDGE_SHEAR(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def SHELL_RIGIDITY(pipe_modulus: Any, pipe_wall: Any, poisson: Any = None) -> Any:
    """Bending rigidity of the pipe's wall, in N·mm.

    pipe_modulus: Pipe modulus (MPa, above 0).
    pipe_wall: Wall of the pipe (mm, above 0).
    poisson: Poisson's ratio (at least 0 and at most 0.49). Default 0.3.
    = pipe_modulus·pipe_wall³/(12·(1 − poisson²))
    Source: Timoshenko
    """
@overload
def SHELL_RIGIDITY(designs: _Frame, /, **named: Any) -> Any: ...

def SIZE_FLANGE(size: Any, pressure_class: Any, dimension: Any, schedule: Any = None) -> Any:
    """A dimension in mm, the thread or the ring of a standard weld neck flange, or of its spiral gasket.

    size: Nominal size (text such as NPS 8, DN200 or 8").
    pressure_class: Pressure class (text such as 150 or 300).
    dimension: An input's name, such as flange_diameter, bolt_count, thread, ring or hub_length.
    schedule: The pipe's schedule, for the bore and the hub's thickness (text such as 40, XS or 10S).
    Source: ASME B16.5 and B16.20, from public transcriptions
    """

def SIZE_PIPE(size: Any, schedule: Any, dimension: Any) -> Any:
    """A dimension of a steel pipe, in mm.

    size: Nominal size (text such as NPS 8, DN200 or 8").
    schedule: Schedule (text such as 40, XS or 10S).
    dimension: Which dimension (outer_diameter, bore_diameter or wall).
    Source: ASME B36.10 and B36.19, by the fluids package
    """

def SIZE_RING(ring: Any, dimension: Any) -> Any:
    """A dimension of a ring gasket, in mm.

    ring: Ring number (text such as R49, RX49 or BX156).
    dimension: Which dimension (outer_diameter, inner_diameter, width, height, mean_diameter or sealed_diameter).
    Source: makers' tables
    """

@overload
def TUBE_BORE_PRESSURE(hole_pressure: Any, tube_limit: Any) -> Any:
    """Pressure in the tube that gives a pressure in the hole, in MPa.

    hole_pressure: Pressure in the hole that counts (MPa, at least 0).
    tube_limit: The tube is fully plastic (MPa, at least 0).
    = hole_pressure + tube_limit
    Source: the paper
    """
@overload
def TUBE_BORE_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

def TUBE_CHECK(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """The joint's errors, failed criteria and warnings in words, or OK.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of TUBE_INPUTS().
    """

def TUBE_DIAGRAM(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Pressure against the growth of the tube's outer diameter, through loading and release, by the paper's model.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of TUBE_INPUTS().
    """

@overload
def TUBE_ELASTIC_HOLE_GROWTH(hole_pressure: Any, sheet_factor: Any, hole_diameter: Any, sheet_modulus: Any) -> Any:
    """Growth of the hole while the sheet is elastic, in mm.

    hole_pressure: Pressure in the hole that counts (MPa).
    sheet_factor: Elastic growth of the hole, per p2·d0/Es (above 0).
    hole_diameter: Hole (mm, above 0).
    sheet_modulus: Modulus of the sheet (MPa, above 0).
    = hole_pressure·sheet_factor·hole_diameter/sheet_modulus
    Source: derived
    """
@overload
def TUBE_ELASTIC_HOLE_GROWTH(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def TUBE_ELASTIC_TUBE_GROWTH(pressure: Any, tube_diameter: Any, wall_ratio: Any, tube_modulus: Any) -> Any:
    """Growth of the free, elastic tube's outer diameter, in mm.

    pressure: Expanding pressure in the tube (MPa).
    tube_diameter: Outer diameter of the tube (mm, above 0).
    wall_ratio: Outer over inner diameter of the tube (above 1).
    tube_modulus: Modulus of the tube (MPa, above 0).
    = 2·pressure·tube_diameter/(tube_modulus·(wall_ratio² − 1))
    Source: derived
    """
@overload
def TUBE_ELASTIC_TUBE_GROWTH(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def TUBE_FIRST_YIELD(yield_stress: Any, diameter_ratio: Any) -> Any:
    """Pressure at which a thick cylinder first yields, in MPa.

    yield_stress: Yield stress (MPa, above 0).
    diameter_ratio: Diameter ratio (above 1).
    = yield_stress/(3/√3)·(1 − 1/diameter_ratio²)
    Source: the paper
    """
@overload
def TUBE_FIRST_YIELD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def TUBE_FULL_YIELD(yield_stress: Any, diameter_ratio: Any) -> Any:
    """Pressure at which a thick cylinder is plastic throughout, in MPa.

    yield_stress: Yield stress (MPa, above 0).
    diameter_ratio: Diameter ratio (above 1).
    = 2/√3·yield_stress·ln(diameter_ratio)
    Source: the paper
    """
@overload
def TUBE_FULL_YIELD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def TUBE_GREATEST_PRESSURE(useful_cap: Any, tube_limit: Any, gripping_hole_pressure: Any) -> Any:
    """Highest useful pressure in the tube, by the paper's model, in MPa.

    useful_cap: Highest useful pressure in the hole: the sheet collapses, or tube or hole yield back (MPa).
    tube_limit: The tube is fully plastic (MPa, at least 0).
    gripping_hole_pressure: Pressure in the hole at which the grip begins (MPa, at least 0).
    = useful_cap + tube_limit
    Source: the paper
    """
@overload
def TUBE_GREATEST_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def TUBE_HOLE_PRESSURE(pressure: Any, tube_limit: Any, useful_cap: Any) -> Any:
    """Pressure in the hole that counts, in MPa.

    pressure: Expanding pressure in the tube (MPa, at least 0).
    tube_limit: The tube is fully plastic (MPa, at least 0).
    useful_cap: Highest useful pressure in the hole: the sheet collapses, or tube or hole yield back (MPa).
    = max(min(pressure − tube_limit, useful_cap), 0)
    Source: the paper
    """
@overload
def TUBE_HOLE_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

def TUBE_INPUTS() -> Any:
    """The joint's input names, defaults and units, to start a table from.
    """

def TUBE_LAYOUT_FACTOR(layout: Any) -> Any:
    """How much the neighbouring holes' layout widens the equivalent sleeve.

    layout: Layout of the holes (triangle, square or concentric).
    = by layout (triangle: 1.7; square: 1.85; concentric: 1.55)
    Source: the paper
    """

def TUBE_LEAST_RESIDUAL_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Least residual pressure over the tolerances and in service, in MPa.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of TUBE_INPUTS().
    """

def TUBE_MAX_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Highest useful pressure in the tube, by the paper's model, in MPa.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: the paper
    The names are those of TUBE_INPUTS().
    """

def TUBE_MAX_RESIDUAL_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Highest residual pressure that any expanding gives, by the paper's model, in MPa.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: the paper
    The names are those of TUBE_INPUTS().
    """

def TUBE_MIN_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Least pressure in the tube that grips, by the paper's model, in MPa.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: the paper
    The names are those of TUBE_INPUTS().
    """

@overload
def TUBE_NEEDED_HOLE_PRESSURE(required_residual: Any, tube_limit: Any, release_ratio: Any) -> Any:
    """Pressure in the hole that leaves a residual pressure, in MPa.

    required_residual: Residual pressure that is needed (MPa, at least 0).
    tube_limit: The tube is fully plastic (MPa, at least 0).
    release_ratio: Fall of pressure in the tube per fall of pressure in the hole (above 1).
    = (release_ratio·required_residual + tube_limit)/(release_ratio − 1)
    Source: the paper
    """
@overload
def TUBE_NEEDED_HOLE_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def TUBE_PLASTIC_HOLE_GROWTH(plastic_diameter: Any, sheet_yields: Any, sheet_factor: Any, hole_diameter: Any, sheet_modulus: Any) -> Any:
    """Growth of the hole once the sheet is plastic out to a diameter, in mm.

    plastic_diameter: Plastic diameter (mm, above 0).
    sheet_yields: The sheet first yields, at this pressure in the hole (MPa, at least 0).
    sheet_factor: Elastic growth of the hole, per p2·d0/Es (above 0).
    hole_diameter: Hole (mm, above 0).
    sheet_modulus: Modulus of the sheet (MPa, above 0).
    = sheet_yields·sheet_factor·hole_diameter/sheet_modulus·(plastic_diameter/hole_diameter)²
    Source: derived
    """
@overload
def TUBE_PLASTIC_HOLE_GROWTH(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def TUBE_PLASTIC_ZONE_PRESSURE(plastic_diameter: Any, hole_diameter: Any, sleeve_diameter: Any, sheet_yield: Any) -> Any:
    """Pressure in the hole that makes the sheet plastic out to a diameter, in MPa.

    plastic_diameter: Plastic diameter (mm, above 0).
    hole_diameter: Hole (mm, above 0).
    sleeve_diameter: Outer diameter of that sleeve (mm, above 0).
    sheet_yield: Yield stress of the sheet (MPa, above 0).
    = sheet_yield/(3/√3)·(1 + 2·ln(plastic_diameter/hole_diameter) − plastic_diameter²/sleeve_diameter²)
    Source: the paper
    """
@overload
def TUBE_PLASTIC_ZONE_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

def TUBE_PULLOUT_F(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Pull-out force by the paper's model, but no more than yields the tube, in N. The verdict takes a lower one.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of TUBE_INPUTS().
    """

@overload
def TUBE_PULLOUT_FORCE(friction: Any, residual: Any, hole_diameter: Any, length: Any) -> Any:
    """Force that pulls the tube out by the paper's model, which is friction alone, in N.

    friction: Friction between tube and hole (at least 0 and at most 1).
    residual: Residual pressure by the paper's model, which is too high. Design with TUBE_RATED_RESIDUAL_P (MPa, at
        least 0).
    hole_diameter: Hole (mm, above 0).
    length: Expanded length (mm, above 0).
    = friction·residual·π·hole_diameter·length
    Source: derived
    """
@overload
def TUBE_PULLOUT_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

def TUBE_RATED_CURVE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Rated and least residual pressure against the expanding pressure, with the paper's model beside them.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of TUBE_INPUTS().
    """

@overload
def TUBE_RATED_REQUIRED_PRESSURE(required_residual: Any, end_factor: Any, hardened_limit: Any, held_release_ratio: Any, highest_rated_residual: Any) -> Any:
    """Expanding pressure that leaves the required residual in the nominal tube, with hardening and clearance, in
    MPa.

    required_residual: Residual pressure that is needed (MPa, at least 0).
    end_factor: Share of the grip that the ends of the expanded length leave (at least 0 and at most 1).
    hardened_limit: Pressure that the hardened tube carries by itself (MPa, at least 0).
    held_release_ratio: Fall of pressure in the tube per fall of pressure in the hole, with the tube held along its
        axis (above 1).
    highest_rated_residual: Highest residual that any expanding gives the nominal tube (MPa, at least 0).
    = (required_residual/end_factor + hardened_limit)·held_release_ratio/(held_release_ratio − 1)
    Source: derived
    """
@overload
def TUBE_RATED_REQUIRED_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

def TUBE_RATED_RESIDUAL_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Residual pressure of the nominal tube as expanded, with hardening and clearance, in MPa. Design with this
    one.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of TUBE_INPUTS().
    """

@overload
def TUBE_RELEASE_RATIO(wall_ratio: Any, sheet_factor: Any, tube_modulus: Any, sheet_modulus: Any, poisson: Any = None) -> Any:
    """Fall of pressure in the tube per fall of pressure in the hole.

    wall_ratio: Outer over inner diameter of the tube (above 1).
    sheet_factor: Elastic growth of the hole, per p2·d0/Es (above 0).
    tube_modulus: Modulus of the tube (MPa, above 0).
    sheet_modulus: Modulus of the sheet (MPa, above 0).
    poisson: Poisson's ratio (at least 0 and at most 0.49). Default 0.3.
    = (wall_ratio² − 1)/2·((wall_ratio² + 1)/(wall_ratio² − 1) − poisson + tube_modulus/sheet_modulus·sheet_factor)
    Source: derived
    """
@overload
def TUBE_RELEASE_RATIO(designs: _Frame, /, **named: Any) -> Any: ...

def TUBE_REQUIRED_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Pressure in the tube that leaves the required residual, by the paper's model, in MPa. It is too low.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: the paper
    The names are those of TUBE_INPUTS().
    """

@overload
def TUBE_RESIDUAL(hole_pressure: Any, tube_limit: Any, release_ratio: Any) -> Any:
    """Residual pressure by the paper's model, which is too high, in MPa. Design with TUBE_RATED_RESIDUAL_P.

    hole_pressure: Pressure in the hole that counts (MPa).
    tube_limit: The tube is fully plastic (MPa, at least 0).
    release_ratio: Fall of pressure in the tube per fall of pressure in the hole (above 1).
    = max(0, hole_pressure − (hole_pressure + tube_limit)/release_ratio)
    Source: the paper
    """
@overload
def TUBE_RESIDUAL(designs: _Frame, /, **named: Any) -> Any: ...

def TUBE_RESIDUAL_CURVE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Residual pressure against the expanding pressure, up to the collapse of the sheet. Nominal is the paper's
    model.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of TUBE_INPUTS().
    """

def TUBE_RESIDUAL_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Residual pressure by the paper's model, which is too high, in MPa. Design with TUBE_RATED_RESIDUAL_P.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: the paper
    The names are those of TUBE_INPUTS().
    """

@overload
def TUBE_SERVICE_RESIDUAL(residual: Any, tube_limit: Any, softening: Any = None, thermal_residual: Any = None) -> Any:
    """Least residual in service by the paper's model, which is too high, in MPa. Design with TUBE_LEAST_RESIDUAL_P.

    residual: Residual pressure by the paper's model, which is too high. Design with TUBE_RATED_RESIDUAL_P (MPa, at
        least 0).
    tube_limit: The tube is fully plastic (MPa, at least 0).
    softening: Yield stress of the tube in service over that at expanding (above 0). Default 1.0.
    thermal_residual: What the temperature adds to the pressure between tube and hole, while both stay elastic
        (MPa). Optional.
    = max(0, min(residual + min(thermal_residual if thermal_residual is given, else 0, 0), softening·tube_limit −
        max(thermal_residual if thermal_residual is given, else 0, 0)))
    Source: derived
    """
@overload
def TUBE_SERVICE_RESIDUAL(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def TUBE_SHEET_FACTOR(sleeve_ratio: Any, poisson: Any = None) -> Any:
    """Elastic growth of the hole, per p2·d0/Es.

    sleeve_ratio: Outer over inner diameter of the sleeve that stands for the sheet (above 1).
    poisson: Poisson's ratio (at least 0 and at most 0.49). Default 0.3.
    = (sleeve_ratio² + 1)/(sleeve_ratio² − 1) + poisson
    Source: derived
    """
@overload
def TUBE_SHEET_FACTOR(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def TUBE_SLEEVE_DIAMETER(sleeve_ratio: Any, hole_diameter: Any) -> Any:
    """Outer diameter of that sleeve, in mm.

    sleeve_ratio: Outer over inner diameter of the sleeve that stands for the sheet (above 1).
    hole_diameter: Hole (mm, above 0).
    = sleeve_ratio·hole_diameter
    Source: the paper
    """
@overload
def TUBE_SLEEVE_DIAMETER(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def TUBE_SLEEVE_RATIO(pitch: Any, hole_diameter: Any, layout_factor: Any) -> Any:
    """Outer over inner diameter of the sleeve that stands for the sheet.

    pitch: Distance between the holes' centres (mm, above 0).
    hole_diameter: Hole (mm, above 0).
    layout_factor: How much the neighbouring holes' layout widens the equivalent sleeve (above 0).
    = 1 + 2·layout_factor·(pitch/hole_diameter − 1)
    Source: the paper
    """
@overload
def TUBE_SLEEVE_RATIO(designs: _Frame, /, **named: Any) -> Any: ...

def TUBE_SOURCE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Where an input's value comes from: given, default, or the table of sizes or materials that supplied it.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of TUBE_INPUTS().
    """

def TUBE_STEPS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Every input and step: name, symbol, value, unit and source.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of TUBE_INPUTS().
    """

@overload
def TUBE_THERMAL_RESIDUAL(tube_expansion: Any, sheet_expansion: Any, rise: Any, wall_ratio: Any, sheet_factor: Any, tube_modulus: Any, sheet_modulus: Any, poisson: Any = None) -> Any:
    """What the temperature adds to the pressure between tube and hole, while both stay elastic, in MPa.

    tube_expansion: Thermal expansion of the tube (1/K, at least 0 and at most 0.001).
    sheet_expansion: Thermal expansion of the sheet (1/K, at least 0 and at most 0.001).
    rise: Rise of temperature since assembly (K).
    wall_ratio: Outer over inner diameter of the tube (above 1).
    sheet_factor: Elastic growth of the hole, per p2·d0/Es (above 0).
    tube_modulus: Modulus of the tube (MPa, above 0).
    sheet_modulus: Modulus of the sheet (MPa, above 0).
    poisson: Poisson's ratio (at least 0 and at most 0.49). Default 0.3.
    = (tube_expansion − sheet_expansion)·rise/(((wall_ratio² + 1)/(wall_ratio² − 1) − poisson)/tube_modulus +
        sheet_factor/sheet_modulus)
    Source: derived
    """
@overload
def TUBE_THERMAL_RESIDUAL(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def TUBE_USEFUL_CAP(sheet_limit: Any, sheet_yields: Any, tube_limit: Any, release_ratio: Any) -> Any:
    """Highest useful pressure in the hole: the sheet collapses, or tube or hole yield back, in MPa.

    sheet_limit: The sheet collapses, at this pressure in the hole (MPa, at least 0).
    sheet_yields: The sheet first yields, at this pressure in the hole (MPa, at least 0).
    tube_limit: The tube is fully plastic (MPa, at least 0).
    release_ratio: Fall of pressure in the tube per fall of pressure in the hole (above 1).
    = min(sheet_limit, tube_limit·(release_ratio + 1)/(release_ratio − 1), 2·release_ratio·sheet_yields −
        tube_limit)
    Source: derived
    """
@overload
def TUBE_USEFUL_CAP(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def TUBE_USEFUL_PRESSURE(hole_pressure: Any, tube_limit: Any, useful_cap: Any) -> Any:
    """Pressure in the tube for a pressure in the hole, if that is within the useful cap, in MPa.

    hole_pressure: Pressure in the hole that counts (MPa, at least 0).
    tube_limit: The tube is fully plastic (MPa, at least 0).
    useful_cap: Highest useful pressure in the hole: the sheet collapses, or tube or hole yield back (MPa).
    = hole_pressure + tube_limit
    Source: the paper
    """
@overload
def TUBE_USEFUL_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

def TUBE_VALUE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Any one input, step or result of the joint.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of TUBE_INPUTS().
    """

@overload
def TUBE_WALL_RATIO(tube_diameter: Any, tube_wall: Any) -> Any:
    """Outer over inner diameter of the tube.

    tube_diameter: Outer diameter of the tube (mm, above 0).
    tube_wall: Wall of the tube (mm, above 0).
    = tube_diameter/(tube_diameter − 2·tube_wall)
    Source: the paper
    """
@overload
def TUBE_WALL_RATIO(designs: _Frame, /, **named: Any) -> Any: ...

def TUBE_WORST_RESIDUAL_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_TubeInputs]) -> Any:
    """Least residual pressure over the tolerances, as expanded, in MPa.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of TUBE_INPUTS().
    """

@overload
def WEDGE_BASE_STIFFNESS(flange_modulus: Any, ring_inertia: Any, ring_diameter: Any, bolt_count: Any, bolt_diameter: Any, flange_thickness: Any, edge_rotation: Any, edge_coupling: Any, face_arm: Any, pipe_diameter: Any, coupling: Any) -> Any:
    """Twist stiffness of the flange, its pipe and its bolts in bending, in N·mm.

    flange_modulus: Modulus of flanges, pipe and bolts (MPa, above 0).
    ring_inertia: Second moment of the flange's section (mm⁴, above 0).
    ring_diameter: Mean diameter of the flange (mm, above 0).
    bolt_count: Number of bolts (a whole number, at least 1).
    bolt_diameter: Diameter of a bolt (mm, above 0).
    flange_thickness: Thickness of the flange (mm, above 0).
    edge_rotation: The same, as used (N, at least 0).
    edge_coupling: The same, as used (N/mm, above 0).
    face_arm: Arm of the forces on either face of the flange (mm, above 0).
    pipe_diameter: Mean diameter of the pipe (mm, above 0).
    coupling: Coupling of the flange's rotation with its radial movement (N, above 0).
    = 4·flange_modulus·ring_inertia/ring_diameter + bolt_count·flange_modulus·bolt_diameter⁴/(64·flange_thickness) +
        (edge_rotation + edge_coupling·face_arm)·pipe_diameter + coupling·face_arm
    Source: Edelkin
    """
@overload
def WEDGE_BASE_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_BOLT_COMPLIANCE(flange_thickness: Any, bolt_count: Any, bolt_diameter: Any, flange_modulus: Any) -> Any:
    """Compliance of all the bolts alone, through one flange, in mm/N.

    flange_thickness: Thickness of the flange (mm, above 0).
    bolt_count: Number of bolts (a whole number, at least 1).
    bolt_diameter: Diameter of a bolt (mm, above 0).
    flange_modulus: Modulus of flanges, pipe and bolts (MPa, above 0).
    = flange_thickness/(bolt_count·flange_modulus·π·bolt_diameter²/4)
    Source: derived
    """
@overload
def WEDGE_BOLT_COMPLIANCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_BOLT_RATE(bolt_arm: Any, bolt_compliance: Any, stack_compliance: Any = None) -> Any:
    """Bolt load per rotation of the flange about its rim, in N.

    bolt_arm: Distance from the rim to the bolts (mm, above 0).
    bolt_compliance: Compliance of all the bolts alone, through one flange (mm/N, above 0).
    stack_compliance: All bolts, washers and nuts through one flange (mm/N, above 0). Optional.
    = bolt_arm/(π·(stack_compliance if stack_compliance is given, else bolt_compliance))
    Source: Edelkin
    """
@overload
def WEDGE_BOLT_RATE(designs: _Frame, /, **named: Any) -> Any: ...

def WEDGE_CHECK(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """The joint's errors, failed criteria and warnings in words, or OK.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of WEDGE_INPUTS().
    """

def WEDGE_COMPLIANCE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """Compliance of the seal: the gasket and the flanges that follow it, in mm/N.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: Edelkin
    The names are those of WEDGE_INPUTS().
    """

@overload
def WEDGE_COUPLING(edge_coupling: Any, edge_radial: Any, face_arm: Any, pipe_diameter: Any) -> Any:
    """Coupling of the flange's rotation with its radial movement, in N.

    edge_coupling: The same, as used (N/mm, above 0).
    edge_radial: The same, as used (MPa, above 0).
    face_arm: Arm of the forces on either face of the flange (mm, above 0).
    pipe_diameter: Mean diameter of the pipe (mm, above 0).
    = (edge_coupling + edge_radial·face_arm)·pipe_diameter
    Source: Edelkin
    """
@overload
def WEDGE_COUPLING(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_DRAG(bolt_rate: Any, friction: Any, coupling: Any, side: Any) -> Any:
    """Radial force on a flange per unit of its rotation, in N. Side is -1 for flange 1 and 1 for flange 2.

    bolt_rate: Bolt load per rotation of the flange about its rim (N, above 0).
    friction: Friction between the flanges, at the rim (at least 0 and at most 1).
    coupling: Coupling of the flange's rotation with its radial movement (N, above 0).
    side: Side (a whole number, at least -1 and at most 1).
    = side·bolt_rate·friction − coupling
    Source: Edelkin
    """
@overload
def WEDGE_DRAG(designs: _Frame, /, **named: Any) -> Any: ...

def WEDGE_FACE_ARM(flange_thickness: Any) -> Any:
    """Arm of the forces on either face of the flange, in mm.

    flange_thickness: Thickness of the flange (mm, above 0).
    = flange_thickness/2
    Source: derived
    """

@overload
def WEDGE_FLANGE_COMPLIANCE(seal_arm: Any, radial_stiffness: Any, base_stiffness: Any, bolt_rate: Any, bolt_arm: Any, coupling: Any) -> Any:
    """Opening of both flanges per unit of force at the seal, in mm/N.

    seal_arm: Distance from the rim to the seal (mm, above 0).
    radial_stiffness: Radial stiffness of the flange with its pipe (N/mm, above 0).
    base_stiffness: Twist stiffness of the flange, its pipe and its bolts in bending (N·mm, above 0).
    bolt_rate: Bolt load per rotation of the flange about its rim (N, above 0).
    bolt_arm: Distance from the rim to the bolts (mm, above 0).
    coupling: Coupling of the flange's rotation with its radial movement (N, above 0).
    = 2·seal_arm²·radial_stiffness/(π·(radial_stiffness·(base_stiffness + bolt_rate·bolt_arm) − coupling²))
    Source: derived
    """
@overload
def WEDGE_FLANGE_COMPLIANCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_GASKET_COMPLIANCE(seal_diameter: Any, gasket_modulus: Any) -> Any:
    """Compliance of the gasket alone, in mm/N.

    seal_diameter: Diameter of the seal (mm, above 0).
    gasket_modulus: Modulus of the gasket (MPa, above 0).
    = 1/(π·seal_diameter·gasket_modulus)
    Source: Edelkin
    """
@overload
def WEDGE_GASKET_COMPLIANCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_GASKET_FORCE(seal_diameter: Any, line_load: Any) -> Any:
    """Seating force that the gasket has, in N.

    seal_diameter: Diameter of the seal (mm, above 0).
    line_load: Seating load, as used (N/mm, at least 0).
    = π·seal_diameter·line_load
    Source: Edelkin
    """
@overload
def WEDGE_GASKET_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

def WEDGE_INPUTS() -> Any:
    """The joint's input names, defaults and units, to start a table from.
    """

def WEDGE_LOAD_FACTOR(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """Load factor: the share of the pressure's force that unloads the seal.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: Edelkin
    The names are those of WEDGE_INPUTS().
    """

def WEDGE_MAX_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """Highest tight pressure by the paper's model, which can be too high: design with WEDGE_RATED_P, in MPa.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of WEDGE_INPUTS().
    """

@overload
def WEDGE_MOVEMENT(seating_load: Any, turning_load: Any, drag: Any, spreading_load: Any, turning_stiffness: Any, radial_stiffness: Any, coupling: Any, side: Any) -> Any:
    """Outward movement of a flange, in mm. Side is -1 for flange 1 and 1 for flange 2.

    seating_load: Seating load; or give the curve (N/mm).
    turning_load: Turning load (mm²).
    drag: Drag (N).
    spreading_load: Spreading load (mm, above 0).
    turning_stiffness: Turning stiffness (N·mm).
    radial_stiffness: Radial stiffness of the flange with its pipe (N/mm, above 0).
    coupling: Coupling of the flange's rotation with its radial movement (N, above 0).
    side: Side (a whole number, at least -1 and at most 1).
    = seating_load·(turning_load·drag − side·spreading_load·turning_stiffness)/(radial_stiffness·turning_stiffness +
        coupling·drag)
    Source: Edelkin
    """
@overload
def WEDGE_MOVEMENT(designs: _Frame, /, **named: Any) -> Any: ...

def WEDGE_OPENING(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """Opening of the flanges at the seal by the paper's model, which is too small, in mm.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of WEDGE_INPUTS().
    """

def WEDGE_OPENING_CURVE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """Opening of the flanges against pressure, up to the highest, under the table's other loads and safety factor.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of WEDGE_INPUTS().
    """

@overload
def WEDGE_OPENING_PRESSURE(allowed_opening: Any, seal_share: Any, seal_compliance: Any, sealed_area: Any) -> Any:
    """Pressure that uses up the allowed opening, with no other load and no safety factor, in MPa.

    allowed_opening: Opening up to which the joint is tight (mm, above 0).
    seal_share: Load factor: the share of the pressure's force that unloads the seal (at least 0 and at most 1).
    seal_compliance: Compliance of the seal: the gasket and the flanges that follow it (mm/N, above 0).
    sealed_area: Area that the pressure acts on (mm², above 0).
    = allowed_opening/(sealed_area·seal_share·seal_compliance)
    Source: derived
    """
@overload
def WEDGE_OPENING_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_PEAK_BOLT_FORCE(gasket_force: Any, pressure_force: Any, bolt_count: Any) -> Any:
    """Force that each bolt must hold, in N.

    gasket_force: Seating force that the gasket has (N, at least 0).
    pressure_force: Force of the pressure (N, at least 0).
    bolt_count: Number of bolts (a whole number, at least 1).
    = (gasket_force + pressure_force)/bolt_count
    Source: Edelkin
    """
@overload
def WEDGE_PEAK_BOLT_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_PIPE_DIAMETER(bore_diameter: Any, pipe_wall: Any) -> Any:
    """Mean diameter of the pipe, in mm.

    bore_diameter: Bore (mm, above 0).
    pipe_wall: Wall of the pipe (mm, above 0).
    = bore_diameter + pipe_wall
    Source: Edelkin
    """
@overload
def WEDGE_PIPE_DIAMETER(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_PRESSURE_FORCE(pressure: Any, sealed_area: Any) -> Any:
    """Force of the pressure, in N.

    pressure: Service pressure (MPa, at least 0).
    sealed_area: Area that the pressure acts on (mm², above 0).
    = pressure·sealed_area
    Source: Edelkin
    """
@overload
def WEDGE_PRESSURE_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_RADIAL_COMPLIANCE(movement1: Any, movement2: Any, angle1: Any, angle2: Any, seal_diameter: Any, seating_load: Any) -> Any:
    """Compliance that the flanges' radial movement adds, in mm/N.

    movement1: Outward movement of a flange under the seating load (mm).
    movement2: Outward movement of a flange under the seating load (mm).
    angle1: Angle of the seat in flange 1 (deg, above 0 and below 90).
    angle2: Angle of the seat in flange 2 (deg, above 0 and below 90).
    seal_diameter: Diameter of the seal (mm, above 0).
    seating_load: Seating load; or give the curve (N/mm, above 0).
    = (movement1·tan(angle1) − movement2·tan(angle2))/(π·seal_diameter·seating_load)
    Source: Edelkin, corrected
    """
@overload
def WEDGE_RADIAL_COMPLIANCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_RADIAL_STIFFNESS(flange_modulus: Any, ring_area: Any, ring_diameter: Any, edge_radial: Any, pipe_diameter: Any) -> Any:
    """Radial stiffness of the flange with its pipe, in N/mm.

    flange_modulus: Modulus of flanges, pipe and bolts (MPa, above 0).
    ring_area: Area of the flange's section (mm², above 0).
    ring_diameter: Mean diameter of the flange (mm, above 0).
    edge_radial: The same, as used (MPa, above 0).
    pipe_diameter: Mean diameter of the pipe (mm, above 0).
    = 4·flange_modulus·ring_area/ring_diameter + edge_radial·pipe_diameter
    Source: Edelkin, corrected
    """
@overload
def WEDGE_RADIAL_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

def WEDGE_RATED_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """Highest pressure at which the verdict finds the joint tight, in MPa. It needs the seating load.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of WEDGE_INPUTS().
    """

def WEDGE_RATED_SEATING_F(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """Seating force that the verdict requires, in N.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of WEDGE_INPUTS().
    """

@overload
def WEDGE_REQUIRED_FORCE(seal_share: Any, pressure_force: Any, correction: Any = None) -> Any:
    """Seating force that the pressure requires by the paper's model, which can be too low, in N.

    seal_share: Load factor: the share of the pressure's force that unloads the seal (at least 0 and at most 1).
    pressure_force: Force of the pressure (N, at least 0).
    correction: Correction of the load factor, from tests (above 0). Default 1.25.
    = correction·seal_share·pressure_force
    Source: Edelkin
    """
@overload
def WEDGE_REQUIRED_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_RIM_ARM(flange_diameter: Any, diameter: Any) -> Any:
    """Distance from the rim to a circle, in mm.

    flange_diameter: Outer diameter of the flange (mm, above 0).
    diameter: Diameter (mm, above 0).
    = (flange_diameter − diameter)/2
    Source: derived
    """
@overload
def WEDGE_RIM_ARM(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_RIM_REACTION(seating_load: Any, unit_movement: Any, turning_load: Any, turning_stiffness: Any, coupling: Any, bolt_rate: Any, seal_diameter: Any, flange_diameter: Any) -> Any:
    """Reaction at a flange's rim, in N/mm. It leaves out the preload, and may be negative.

    seating_load: Seating load; or give the curve (N/mm).
    unit_movement: Unit movement (mm).
    turning_load: Turning load (mm²).
    turning_stiffness: Turning stiffness (N·mm).
    coupling: Coupling of the flange's rotation with its radial movement (N, above 0).
    bolt_rate: Bolt load per rotation of the flange about its rim (N, above 0).
    seal_diameter: Diameter of the seal (mm, above 0).
    flange_diameter: Outer diameter of the flange (mm, above 0).
    = seating_load·(bolt_rate·(turning_load − coupling·unit_movement)/turning_stiffness −
        seal_diameter)/flange_diameter
    Source: Edelkin
    """
@overload
def WEDGE_RIM_REACTION(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_RING_AREA(flange_thickness: Any, flange_diameter: Any, bore_diameter: Any) -> Any:
    """Area of the flange's section, in mm².

    flange_thickness: Thickness of the flange (mm, above 0).
    flange_diameter: Outer diameter of the flange (mm, above 0).
    bore_diameter: Bore (mm, above 0).
    = flange_thickness·(flange_diameter − bore_diameter)/2
    Source: Edelkin
    """
@overload
def WEDGE_RING_AREA(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_RING_DIAMETER(flange_diameter: Any, bore_diameter: Any) -> Any:
    """Mean diameter of the flange, in mm.

    flange_diameter: Outer diameter of the flange (mm, above 0).
    bore_diameter: Bore (mm, above 0).
    = (flange_diameter + bore_diameter)/2
    Source: Edelkin
    """
@overload
def WEDGE_RING_DIAMETER(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_RING_INERTIA(ring_area: Any, flange_thickness: Any) -> Any:
    """Second moment of the flange's section, in mm⁴.

    ring_area: Area of the flange's section (mm², above 0).
    flange_thickness: Thickness of the flange (mm, above 0).
    = ring_area·flange_thickness²/12
    Source: Edelkin
    """
@overload
def WEDGE_RING_INERTIA(designs: _Frame, /, **named: Any) -> Any: ...

def WEDGE_SEALED_AREA(seal_diameter: Any) -> Any:
    """Area that the pressure acts on, in mm².

    seal_diameter: Diameter of the seal (mm, above 0).
    = π·seal_diameter²/4
    Source: Edelkin
    """

@overload
def WEDGE_SEAL_COMPLIANCE(gasket_compliance: Any, radial_compliance: Any) -> Any:
    """Compliance of the seal: the gasket and the flanges that follow it, in mm/N.

    gasket_compliance: Compliance of the gasket alone (mm/N, above 0).
    radial_compliance: Compliance that the flanges' radial movement adds (mm/N).
    = gasket_compliance + radial_compliance
    Source: Edelkin
    """
@overload
def WEDGE_SEAL_COMPLIANCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_SEAL_HEIGHT(face_arm: Any, seal_depth: Any) -> Any:
    """Arm of the gasket's radial force, in mm.

    face_arm: Arm of the forces on either face of the flange (mm, above 0).
    seal_depth: From the mating face back to the contact (mm, at least 0).
    = face_arm − seal_depth
    Source: derived
    """
@overload
def WEDGE_SEAL_HEIGHT(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_SEAL_SHARE(flange_compliance: Any, seal_compliance: Any) -> Any:
    """Load factor: the share of the pressure's force that unloads the seal.

    flange_compliance: Opening of both flanges per unit of force at the seal (mm/N, above 0).
    seal_compliance: Compliance of the seal: the gasket and the flanges that follow it (mm/N, above 0).
    = flange_compliance/(flange_compliance + seal_compliance)
    Source: Edelkin
    """
@overload
def WEDGE_SEAL_SHARE(designs: _Frame, /, **named: Any) -> Any: ...

def WEDGE_SEATING_F(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """Seating force that the pressure requires by the paper's model, which can be too low, in N.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: Edelkin
    The names are those of WEDGE_INPUTS().
    """

@overload
def WEDGE_SEATING_LOAD(seating_curve: Any, gasket_compression: Any) -> Any:
    """Seating load read from your curve of compression and load, in N/mm.

    seating_curve: Your curve of compression and seating load (a range of two columns: mm and N/mm).
    gasket_compression: Compression at which to read the curve (mm, at least 0).
    = interpolate(seating_curve, gasket_compression)
    Source: your curve
    """
@overload
def WEDGE_SEATING_LOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_SEPARATION(pressure_force: Any, seal_share: Any, seal_compliance: Any) -> Any:
    """Opening of the flanges at the seal by the paper's model, which is too small, in mm.

    pressure_force: Force of the pressure (N, at least 0).
    seal_share: Load factor: the share of the pressure's force that unloads the seal (at least 0 and at most 1).
    seal_compliance: Compliance of the seal: the gasket and the flanges that follow it (mm/N, above 0).
    = pressure_force·seal_share·seal_compliance
    Source: derived
    """
@overload
def WEDGE_SEPARATION(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_SLACK_RATE(bolt_count: Any, stack: Any) -> Any:
    """Preload that one bolt loses per slack, in N/mm. The stack is that of one flange.

    bolt_count: Number of bolts (a whole number, at least 1).
    stack: Compliance of the stack, as used (mm/N, above 0).
    = 1/(2·bolt_count·stack)
    Source: derived
    """
@overload
def WEDGE_SLACK_RATE(designs: _Frame, /, **named: Any) -> Any: ...

def WEDGE_SOURCE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """Where an input's value comes from: given, default, or the table of sizes or materials that supplied it.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of WEDGE_INPUTS().
    """

@overload
def WEDGE_SPREADING_LOAD(seal_diameter: Any, friction: Any, angle: Any) -> Any:
    """Radial force on a flange per unit of seating load, in mm.

    seal_diameter: Diameter of the seal (mm, above 0).
    friction: Friction between the flanges, at the rim (at least 0 and at most 1).
    angle: Angle (deg, above 0 and below 90).
    = seal_diameter·(friction + tan(angle))
    Source: Edelkin
    """
@overload
def WEDGE_SPREADING_LOAD(designs: _Frame, /, **named: Any) -> Any: ...

def WEDGE_STEPS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """Every input and step: name, symbol, value, unit and source.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of WEDGE_INPUTS().
    """

def WEDGE_TORQUE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """Tightening torque for the preload, in N·m.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: VDI 2230
    The names are those of WEDGE_INPUTS().
    """

@overload
def WEDGE_TURNING_LOAD(seal_diameter: Any, seal_arm: Any, face_arm: Any, seal_height: Any, friction: Any, angle: Any, side: Any) -> Any:
    """Moment on a flange per unit of seating load, in mm². Side is -1 for flange 1 and 1 for flange 2.

    seal_diameter: Diameter of the seal (mm, above 0).
    seal_arm: Distance from the rim to the seal (mm, above 0).
    face_arm: Arm of the forces on either face of the flange (mm, above 0).
    seal_height: Arm of the gasket's radial force (mm).
    friction: Friction between the flanges, at the rim (at least 0 and at most 1).
    angle: Angle (deg, above 0 and below 90).
    side: Side (a whole number, at least -1 and at most 1).
    = seal_diameter·(seal_arm + side·(face_arm·friction + seal_height·tan(angle)))
    Source: Edelkin
    """
@overload
def WEDGE_TURNING_LOAD(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_TURNING_STIFFNESS(base_stiffness: Any, bolt_rate: Any, bolt_arm: Any, face_arm: Any, friction: Any, side: Any) -> Any:
    """Twist stiffness of a flange with its bolts, in N·mm. Side is -1 for flange 1 and 1 for flange 2.

    base_stiffness: Twist stiffness of the flange, its pipe and its bolts in bending (N·mm, above 0).
    bolt_rate: Bolt load per rotation of the flange about its rim (N, above 0).
    bolt_arm: Distance from the rim to the bolts (mm, above 0).
    face_arm: Arm of the forces on either face of the flange (mm, above 0).
    friction: Friction between the flanges, at the rim (at least 0 and at most 1).
    side: Side (a whole number, at least -1 and at most 1).
    = base_stiffness + bolt_rate·(bolt_arm + side·face_arm·friction)
    Source: Edelkin
    """
@overload
def WEDGE_TURNING_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_TWISTING_MOMENT(remaining_force: Any, opening_load: Any, rim_force: Any, bolt_circle_diameter: Any, seal_diameter: Any, pipe_diameter: Any, bolt_arm: Any) -> Any:
    """Moment that twists a flange, all the way round, in N·mm.

    remaining_force: Force left on the gasket in service (N, at least 0).
    opening_load: Load that opens the joint (N, at least 0).
    rim_force: Force left between the rims, which relieves the flange (N, at least 0).
    bolt_circle_diameter: Bolt circle (mm, above 0).
    seal_diameter: Diameter of the seal (mm, above 0).
    pipe_diameter: Mean diameter of the pipe (mm, above 0).
    bolt_arm: Distance from the rim to the bolts (mm, above 0).
    = max(0, (remaining_force·(bolt_circle_diameter − seal_diameter) + opening_load·(bolt_circle_diameter −
        pipe_diameter))/2 − rim_force·bolt_arm)
    Source: statics
    """
@overload
def WEDGE_TWISTING_MOMENT(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def WEDGE_UNSEATING_PRESSURE(gasket_force: Any, seal_share: Any, sealed_area: Any, correction: Any = None) -> Any:
    """Pressure that uses up the seating force, with no other load and no safety factor, in MPa.

    gasket_force: Seating force that the gasket has (N, at least 0).
    seal_share: Load factor: the share of the pressure's force that unloads the seal (at least 0 and at most 1).
    sealed_area: Area that the pressure acts on (mm², above 0).
    correction: Correction of the load factor, from tests (above 0). Default 1.25.
    = gasket_force/(correction·seal_share·sealed_area)
    Source: derived
    """
@overload
def WEDGE_UNSEATING_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

def WEDGE_VALUE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_WedgeInputs]) -> Any:
    """Any one input, step or result of the joint.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of WEDGE_INPUTS().
    """

@overload
def ZSEAL_AREA_DIFFERENCE(face_area1: Any, face_area3: Any) -> Any:
    """Face under pressure between the two edges, per radian, in mm².

    face_area1: Wetted face of flange 1, per radian (mm²).
    face_area3: Wetted face of flange 3, per radian (mm²).
    = face_area1 − face_area3
    Source: Boikov
    """
@overload
def ZSEAL_AREA_DIFFERENCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_BOLT_BENDING(bolt_count: Any, bolt_modulus: Any, bolt_diameter: Any, bolt_length: Any) -> Any:
    """What the bolts' bending adds to a flange's stiffness in turning, in N·mm.

    bolt_count: Number of bolts (a whole number, at least 1).
    bolt_modulus: Modulus of the bolts (MPa, above 0).
    bolt_diameter: Diameter of the shank that stretches (mm, above 0).
    bolt_length: Length that stretches (mm, above 0).
    = bolt_count·bolt_modulus·π·bolt_diameter⁴/64/(π·bolt_length)
    Source: derived
    """
@overload
def ZSEAL_BOLT_BENDING(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_BOLT_COMPLIANCE(bolt_length: Any, bolt_modulus: Any, bolt_diameter: Any) -> Any:
    """Stretch of one bolt per unit force, in mm/N.

    bolt_length: Length that stretches (mm, above 0).
    bolt_modulus: Modulus of the bolts (MPa, above 0).
    bolt_diameter: Diameter of the shank that stretches (mm, above 0).
    = bolt_length/(bolt_modulus·π·bolt_diameter²/4)
    Source: derived
    """
@overload
def ZSEAL_BOLT_COMPLIANCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_BOLT_FLEXIBILITY(bolt_compliance: Any, bolt_count: Any, turning_flexibility: Any, lever1: Any, lever3: Any, edge_spacing: Any, twist_stiffness: Any) -> Any:
    """Gap at the bolts per bolt force, in mm/N.

    bolt_compliance: Stretch of one bolt per unit force (mm/N, above 0).
    bolt_count: Number of bolts (a whole number, at least 1).
    turning_flexibility: Rotation of a flange per moment, when it is free to grow (1/N/mm, above 0).
    lever1: From the bolts to edge 1 (mm, above 0).
    lever3: From the bolts to edge 2 (mm, above 0).
    edge_spacing: From edge 1 to edge 2 (mm, above 0).
    twist_stiffness: Twist stiffness of the seal in springing back (N·mm, above 0).
    = 2·π·bolt_compliance/bolt_count + turning_flexibility·(lever1² + lever3²) + edge_spacing²/twist_stiffness
    Source: derived
    """
@overload
def ZSEAL_BOLT_FLEXIBILITY(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_BOLT_GAP(twist: Any, rotation1: Any, rotation2: Any, edge_spacing: Any, lever1: Any, lever3: Any) -> Any:
    """How far the flanges part at the bolts, if the bolts take nothing, in mm.

    twist: Twist (rad).
    rotation1: Rotation1 (rad).
    rotation2: Rotation2 (rad).
    edge_spacing: From edge 1 to edge 2 (mm, above 0).
    lever1: From the bolts to edge 1 (mm, above 0).
    lever3: From the bolts to edge 2 (mm, above 0).
    = twist·edge_spacing − rotation1·lever1 − rotation2·lever3
    Source: derived
    """
@overload
def ZSEAL_BOLT_GAP(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_BOLT_LEVER(bolt_count: Any, bolt_circle_radius: Any, stiffening: Any) -> Any:
    """Moment on a flange per unit of bolt force, in mm.

    bolt_count: Number of bolts (a whole number, at least 1).
    bolt_circle_radius: Radius of the bolt circle (mm, above 0).
    stiffening: How much pipe and bolts stiffen the flange (above 0).
    = bolt_count·bolt_circle_radius/(2·π·stiffening)
    Source: Boikov
    """
@overload
def ZSEAL_BOLT_LEVER(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_BOLT_RESPONSE(flange1_moment: Any, seal_twisting: Any, flange3_moment: Any, rigidity_ratio: Any, edge_spacing: Any, lever1: Any, lever3: Any, bolt_restraint: Any) -> Any:
    """Change of one bolt's force under moments on the two flanges and the seal, in N.

    flange1_moment: Flange1 moment (N·mm).
    seal_twisting: Moment that twists the seal, per radian (N·mm).
    flange3_moment: Flange3 moment (N·mm).
    rigidity_ratio: Twist stiffness of the flange against the seal's (above 0).
    edge_spacing: From edge 1 to edge 2 (mm, above 0).
    lever1: From the bolts to edge 1 (mm, above 0).
    lever3: From the bolts to edge 2 (mm, above 0).
    bolt_restraint: Denominator of the bolt's response y(Ω1, Ω2, Ω3) (mm², above 0).
    = (rigidity_ratio·seal_twisting·edge_spacing − flange3_moment·lever3 − flange1_moment·lever1)/bolt_restraint
    Source: Boikov
    """
@overload
def ZSEAL_BOLT_RESPONSE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_BOLT_RESTRAINT(bolt_compliance: Any, flange_rigidity: Any, bolt_lever: Any, lever1: Any, lever3: Any) -> Any:
    """Denominator of the bolt's response y(Ω1, Ω2, Ω3), in mm².

    bolt_compliance: Stretch of one bolt per unit force (mm/N, above 0).
    flange_rigidity: Moment per radian that turns the bare flange by one radian (N·mm, above 0).
    bolt_lever: Moment on a flange per unit of bolt force (mm, above 0).
    lever1: From the bolts to edge 1 (mm, above 0).
    lever3: From the bolts to edge 2 (mm, above 0).
    = bolt_compliance·flange_rigidity + bolt_lever·(lever1 + lever3)
    Source: Boikov
    """
@overload
def ZSEAL_BOLT_RESTRAINT(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_BOLT_SHARE(bolt_bending: Any, flange_rigidity: Any) -> Any:
    """The bolts' bending stiffness against the flange's.

    bolt_bending: What the bolts' bending adds to a flange's stiffness in turning (N·mm, above 0).
    flange_rigidity: Moment per radian that turns the bare flange by one radian (N·mm, above 0).
    = bolt_bending/flange_rigidity
    Source: derived
    """
@overload
def ZSEAL_BOLT_SHARE(designs: _Frame, /, **named: Any) -> Any: ...

def ZSEAL_CHECK(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """The joint's errors, failed criteria and warnings in words, or OK.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of ZSEAL_INPUTS().
    """

@overload
def ZSEAL_COLLAPSE_MOMENT(seal_yield: Any, seal_hardening: Any, seal_modulus: Any, seal_leg_width: Any, edge_height: Any, edge_spacing: Any, seal_web_thickness: Any, seal_inertia: Any) -> Any:
    """Moment per radian at which the seal yields right through; with hardening, that twists it by a radian, in
    N·mm.

    seal_yield: Yield stress of the seal (MPa, above 0).
    seal_hardening: Slope of its curve beyond yield (MPa, at least 0).
    seal_modulus: Modulus of the seal (MPa, above 0).
    seal_leg_width: Radial width of a leg (mm, above 0).
    edge_height: From the middle of the web to either edge (mm, above 0).
    edge_spacing: From edge 1 to edge 2 (mm, above 0).
    seal_web_thickness: Thickness of the web (mm, above 0).
    seal_inertia: ∫x²/r dA of the seal (mm³, above 0).
    = (1 − seal_hardening/seal_modulus)·seal_yield·(seal_leg_width·edge_height² +
        edge_spacing·seal_web_thickness²/4) + seal_hardening·seal_inertia
    Source: derived
    """
@overload
def ZSEAL_COLLAPSE_MOMENT(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_CONTACT_ARM(flange_thickness: Any, flange_plane: Any, groove_depth: Any, edge_offset: Any = None) -> Any:
    """From the principal plane to the contact, in mm.

    flange_thickness: Thickness of the flange (mm, above 0).
    flange_plane: From the flange's back to its principal plane (mm, above 0).
    groove_depth: Depth of the pocket (mm, at least 0).
    edge_offset: Height of the contact above the pocket's floor (mm, at least 0). Default 0.0.
    = flange_thickness − flange_plane − groove_depth + edge_offset
    Source: Boikov
    """
@overload
def ZSEAL_CONTACT_ARM(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_CROSS_FLEXIBILITY(lever: Any, edge_arm: Any, turning_flexibility: Any, pivot_arm: Any, edge_spacing: Any, twist_stiffness: Any) -> Any:
    """Slip of an edge per bolt force, in mm/N.

    lever: Lever (mm, above 0).
    edge_arm: Edge arm (mm).
    turning_flexibility: Rotation of a flange per moment, when it is free to grow (1/N/mm, above 0).
    pivot_arm: From the plane that the flange turns about to the contact (mm).
    edge_spacing: From edge 1 to edge 2 (mm, above 0).
    twist_stiffness: Twist stiffness of the seal in springing back (N·mm, above 0).
    = −(turning_flexibility·pivot_arm·lever + edge_spacing·edge_arm/twist_stiffness)
    Source: derived
    """
@overload
def ZSEAL_CROSS_FLEXIBILITY(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_CROSS_STIFFNESS(edge_radial_stiffness: Any, edge_coupling_stiffness: Any, flange_plane: Any, pipe_radius: Any) -> Any:
    """Flange with pipe: radial force per rotation, in N.

    edge_radial_stiffness: Shear at the pipe's edge per unit of its radial movement (MPa, above 0).
    edge_coupling_stiffness: Moment at the pipe's edge per unit of its radial movement (N/mm, above 0).
    flange_plane: From the flange's back to its principal plane (mm, above 0).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    = (edge_radial_stiffness·flange_plane + edge_coupling_stiffness)·pipe_radius
    Source: derived
    """
@overload
def ZSEAL_CROSS_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

def ZSEAL_DEPRESS_F(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """Lift-off pull in the chosen model, bending's included, at the table's pressure; negative above lift-off, in
    N. Design with ZSEAL_RATED_F.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of ZSEAL_INPUTS().
    """

def ZSEAL_DEPRESS_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """Lift-off pressure in the chosen model, by default the paper's, with no safety factor, in MPa. It can be far
    above what the verdict allows: design with ZSEAL_RATED_P.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of ZSEAL_INPUTS().
    """

@overload
def ZSEAL_EDGE1_RESPONSE(face_moment1: Any, face_moment3: Any, seal_moment: Any, seal_area: Any, area_difference: Any, lifting_reaction: Any, holding_reaction: Any, edge2_radius: Any, edge_height: Any, contact_arm: Any, stiffening: Any, rigidity_ratio: Any, edge_spacing: Any, lever1: Any, lever3: Any, bolt_restraint: Any) -> Any:
    """Bolt force per unit of pressure, as edge 1 lifts, in mm².

    face_moment1: Moment of a unit pressure on flange 1 (mm³).
    face_moment3: Moment of a unit pressure on flange 3 (mm³).
    seal_moment: Moment of a unit pressure on the seal, per radian (mm³).
    seal_area: Area of the seal that the pressure pushes outward, per radian (mm², above 0).
    area_difference: Face under pressure between the two edges, per radian (mm²).
    lifting_reaction: Moment of the pipe on the flange, lifting side (mm³).
    holding_reaction: Moment of the pipe on the flange, holding side (mm³).
    edge2_radius: Radius of edge 2 (mm, above 0).
    edge_height: From the middle of the web to either edge (mm, above 0).
    contact_arm: From the principal plane to the contact (mm).
    stiffening: How much pipe and bolts stiffen the flange (above 0).
    rigidity_ratio: Twist stiffness of the flange against the seal's (above 0).
    edge_spacing: From edge 1 to edge 2 (mm, above 0).
    lever1: From the bolts to edge 1 (mm, above 0).
    lever3: From the bolts to edge 2 (mm, above 0).
    bolt_restraint: Denominator of the bolt's response y(Ω1, Ω2, Ω3) (mm², above 0).
    = (rigidity_ratio·(edge2_radius·area_difference − seal_area·edge_height − seal_moment)·edge_spacing −
        (face_moment3 − edge2_radius·area_difference − seal_area·contact_arm − holding_reaction)/stiffening·lever3 −
        (face_moment1 − lifting_reaction)/stiffening·lever1)/bolt_restraint
    Source: Boikov
    """
@overload
def ZSEAL_EDGE1_RESPONSE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_EDGE2_RESPONSE(face_moment1: Any, face_moment3: Any, seal_moment: Any, seal_area: Any, area_difference: Any, lifting_reaction: Any, holding_reaction: Any, edge1_radius: Any, edge_height: Any, contact_arm: Any, stiffening: Any, rigidity_ratio: Any, edge_spacing: Any, lever1: Any, lever3: Any, bolt_restraint: Any) -> Any:
    """Bolt force per unit of pressure, as edge 2 lifts, in mm².

    face_moment1: Moment of a unit pressure on flange 1 (mm³).
    face_moment3: Moment of a unit pressure on flange 3 (mm³).
    seal_moment: Moment of a unit pressure on the seal, per radian (mm³).
    seal_area: Area of the seal that the pressure pushes outward, per radian (mm², above 0).
    area_difference: Face under pressure between the two edges, per radian (mm²).
    lifting_reaction: Moment of the pipe on the flange, lifting side (mm³).
    holding_reaction: Moment of the pipe on the flange, holding side (mm³).
    edge1_radius: Radius of edge 1 (mm, above 0).
    edge_height: From the middle of the web to either edge (mm, above 0).
    contact_arm: From the principal plane to the contact (mm).
    stiffening: How much pipe and bolts stiffen the flange (above 0).
    rigidity_ratio: Twist stiffness of the flange against the seal's (above 0).
    edge_spacing: From edge 1 to edge 2 (mm, above 0).
    lever1: From the bolts to edge 1 (mm, above 0).
    lever3: From the bolts to edge 2 (mm, above 0).
    bolt_restraint: Denominator of the bolt's response y(Ω1, Ω2, Ω3) (mm², above 0).
    = (rigidity_ratio·(edge1_radius·area_difference + seal_area·edge_height − seal_moment)·edge_spacing −
        (face_moment3 − lifting_reaction)/stiffening·lever3 − (face_moment1 + edge1_radius·area_difference −
        seal_area·contact_arm − holding_reaction)/stiffening·lever1)/bolt_restraint
    Source: Boikov
    """
@overload
def ZSEAL_EDGE2_RESPONSE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_EDGE_FLEXIBILITY(edge_arm: Any, radial_stiffness: Any, turning_flexibility: Any, pivot_arm: Any, seal_flexibility: Any, twist_stiffness: Any) -> Any:
    """Slip of an edge per radial force on it, in mm/N.

    edge_arm: Edge arm (mm).
    radial_stiffness: Flange with pipe: radial force per growth (N/mm, above 0).
    turning_flexibility: Rotation of a flange per moment, when it is free to grow (1/N/mm, above 0).
    pivot_arm: From the plane that the flange turns about to the contact (mm).
    seal_flexibility: Growth of the seal per radial force (mm/N, above 0).
    twist_stiffness: Twist stiffness of the seal in springing back (N·mm, above 0).
    = 1/radial_stiffness + turning_flexibility·pivot_arm² + seal_flexibility + edge_arm²/twist_stiffness
    Source: derived
    """
@overload
def ZSEAL_EDGE_FLEXIBILITY(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_EDGE_GRIP(cross: Any, other_cross: Any, own: Any, other_own: Any, mutual_flexibility: Any) -> Any:
    """Inward force on a locked edge per bolt force.

    cross: Cross (mm/N).
    other_cross: Other cross (mm/N).
    own: Own (mm/N, above 0).
    other_own: Other own (mm/N, above 0).
    mutual_flexibility: Slip of one edge per radial force on the other (mm/N).
    = (cross·other_own − other_cross·mutual_flexibility)/(own·other_own − mutual_flexibility²)
    Source: derived
    """
@overload
def ZSEAL_EDGE_GRIP(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_EDGE_HEIGHT(seal_leg_height: Any, seal_web_thickness: Any) -> Any:
    """From the middle of the web to either edge, in mm.

    seal_leg_height: Height of a leg, with the web (mm, above 0).
    seal_web_thickness: Thickness of the web (mm, above 0).
    = seal_leg_height − seal_web_thickness/2
    Source: geometry
    """
@overload
def ZSEAL_EDGE_HEIGHT(designs: _Frame, /, **named: Any) -> Any: ...

def ZSEAL_EDGE_LOADS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """Load on both edges in each model, at the least preload and the service pull, until the first edge lifts.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of ZSEAL_INPUTS().
    """

def ZSEAL_EDGE_PRESSURE(rate: Any) -> Any:
    """Pressure that lifts one edge with no axial force, in MPa. A negative one means that it never lifts.

    rate: Rate (1/MPa).
    = 1/rate
    Source: derived
    """

@overload
def ZSEAL_EDGE_SLIP(pressure: Any, twist: Any, rotation: Any, held_growth: Any, edge_arm: Any, pivot_arm: Any, seal_area: Any, seal_flexibility: Any) -> Any:
    """How far a free edge slips outward on its flange, in mm.

    pressure: Service pressure (MPa, at least 0).
    twist: Twist (rad).
    rotation: Rotation (rad).
    held_growth: Held growth (mm).
    edge_arm: Edge arm (mm).
    pivot_arm: From the plane that the flange turns about to the contact (mm).
    seal_area: Area of the seal that the pressure pushes outward, per radian (mm², above 0).
    seal_flexibility: Growth of the seal per radial force (mm/N, above 0).
    = pressure·seal_area·seal_flexibility − twist·edge_arm − held_growth + rotation·pivot_arm
    Source: derived
    """
@overload
def ZSEAL_EDGE_SLIP(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_ELASTIC_STIFFNESS(seal_modulus: Any, seal_inertia: Any) -> Any:
    """Elastic twist stiffness of the seal, in N·mm.

    seal_modulus: Modulus of the seal (MPa, above 0).
    seal_inertia: ∫x²/r dA of the seal (mm³, above 0).
    = seal_modulus·seal_inertia
    Source: Biezeno
    """
@overload
def ZSEAL_ELASTIC_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_END_PULL(bore_radius: Any, pipe_radius: Any, ends: Any) -> Any:
    """Pull on the pipe's wall per unit of pressure, in mm.

    bore_radius: Radius of the bore (mm, above 0).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    ends: Closed: the pressure also pulls the pipe (open or closed).
    = by ends (open: 0; closed: bore_radius²/(2·pipe_radius))
    Source: derived
    """
@overload
def ZSEAL_END_PULL(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_END_RESPONSE(pipe_radius: Any, stiffening: Any, lever1: Any, lever3: Any, bolt_restraint: Any) -> Any:
    """Bolt force per unit of pull from closed ends, in mm.

    pipe_radius: Mean radius of the pipe (mm, above 0).
    stiffening: How much pipe and bolts stiffen the flange (above 0).
    lever1: From the bolts to edge 1 (mm, above 0).
    lever3: From the bolts to edge 2 (mm, above 0).
    bolt_restraint: Denominator of the bolt's response y(Ω1, Ω2, Ω3) (mm², above 0).
    = (−(−(pipe_radius²)/stiffening·lever3) − (−(pipe_radius²)/stiffening·lever1))/bolt_restraint
    Source: derived
    """
@overload
def ZSEAL_END_RESPONSE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_FACE_AREA(edge_radius: Any, bore_radius: Any) -> Any:
    """Area of a flange's pocket under pressure, per radian, in mm².

    edge_radius: Edge radius (mm, above 0).
    bore_radius: Radius of the bore (mm, above 0).
    = (edge_radius² − bore_radius²)/2
    Source: derived
    """
@overload
def ZSEAL_FACE_AREA(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_FACE_MOMENT(edge_radius: Any, bore_radius: Any, flange_plane: Any, contact_arm: Any) -> Any:
    """Moment of a unit pressure on a flange, per radian, in mm³.

    edge_radius: Edge radius (mm, above 0).
    bore_radius: Radius of the bore (mm, above 0).
    flange_plane: From the flange's back to its principal plane (mm, above 0).
    contact_arm: From the principal plane to the contact (mm).
    = bore_radius·(flange_plane² − contact_arm²)/2 − (edge_radius³ − bore_radius³)/3
    Source: derived
    """
@overload
def ZSEAL_FACE_MOMENT(designs: _Frame, /, **named: Any) -> Any: ...

def ZSEAL_FE_F(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """Lift-off pull by finite elements, for model sliding or locked; for published, the lower of the two, in N.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of ZSEAL_INPUTS().
    """

def ZSEAL_FE_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """Lift-off pressure by finite elements, for model sliding or locked; for published, the lower of the two, in
    MPa.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of ZSEAL_INPUTS().
    """

def ZSEAL_FIRST_EDGE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """The edge that pressure lifts first: 1, the outer, or 2.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of ZSEAL_INPUTS().
    """

@overload
def ZSEAL_FLANGE_GROWTH(pressure: Any, growth: Any, bore_radius: Any, wetted_height: Any, edge_radial_stiffness: Any, pipe_radius: Any, radial_stiffness: Any) -> Any:
    """Growth of a flange that is kept from turning, in mm.

    pressure: Service pressure (MPa, at least 0).
    growth: Growth (mm).
    bore_radius: Radius of the bore (mm, above 0).
    wetted_height: Length of the flange's bore under pressure (mm, above 0).
    edge_radial_stiffness: Shear at the pipe's edge per unit of its radial movement (MPa, above 0).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    radial_stiffness: Flange with pipe: radial force per growth (N/mm, above 0).
    = (pressure·bore_radius·wetted_height + edge_radial_stiffness·pipe_radius·growth)/radial_stiffness
    Source: derived
    """
@overload
def ZSEAL_FLANGE_GROWTH(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_FLANGE_HOOP(flange_thickness: Any, groove_depth: Any, back_log: Any, rim_log: Any) -> Any:
    """∫dA/r of the flange: its resistance to growing, in mm.

    flange_thickness: Thickness of the flange (mm, above 0).
    groove_depth: Depth of the pocket (mm, at least 0).
    back_log: ∫dr/r behind the pocket (at least 0).
    rim_log: ∫dr/r beside the pocket (at least 0).
    = back_log·(flange_thickness − groove_depth) + rim_log·(flange_thickness − (flange_thickness − groove_depth))
    Source: Biezeno
    """
@overload
def ZSEAL_FLANGE_HOOP(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_FLANGE_INERTIA(flange_thickness: Any, groove_depth: Any, back_log: Any, rim_log: Any, flange_plane: Any) -> Any:
    """∫x²/r dA of the flange: its resistance to turning, in mm³.

    flange_thickness: Thickness of the flange (mm, above 0).
    groove_depth: Depth of the pocket (mm, at least 0).
    back_log: ∫dr/r behind the pocket (at least 0).
    rim_log: ∫dr/r beside the pocket (at least 0).
    flange_plane: From the flange's back to its principal plane (mm, above 0).
    = (back_log·((flange_thickness − groove_depth − flange_plane)³ − (−flange_plane)³) + rim_log·((flange_thickness
        − flange_plane)³ − (flange_thickness − groove_depth − flange_plane)³))/3
    Source: Biezeno
    """
@overload
def ZSEAL_FLANGE_INERTIA(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_FLANGE_PLANE(flange_thickness: Any, groove_depth: Any, back_log: Any, rim_log: Any, flange_hoop: Any) -> Any:
    """From the flange's back to its principal plane, in mm.

    flange_thickness: Thickness of the flange (mm, above 0).
    groove_depth: Depth of the pocket (mm, at least 0).
    back_log: ∫dr/r behind the pocket (at least 0).
    rim_log: ∫dr/r beside the pocket (at least 0).
    flange_hoop: ∫dA/r of the flange: its resistance to growing (mm, above 0).
    = (back_log·(flange_thickness − groove_depth)² + rim_log·(flange_thickness² − (flange_thickness −
        groove_depth)²))/2/flange_hoop
    Source: Biezeno
    """
@overload
def ZSEAL_FLANGE_PLANE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_FLANGE_RIGIDITY(flange_modulus: Any, flange_inertia: Any) -> Any:
    """Moment per radian that turns the bare flange by one radian, in N·mm.

    flange_modulus: Modulus of the flanges (MPa, above 0).
    flange_inertia: ∫x²/r dA of the flange: its resistance to turning (mm³, above 0).
    = flange_modulus·flange_inertia
    Source: Biezeno
    """
@overload
def ZSEAL_FLANGE_RIGIDITY(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_FLANGE_ROTATION(lever: Any, rotation_per_pull: Any, seating_force: Any, axial_force: Any, sliding_bolts_f: Any, turning_flexibility: Any) -> Any:
    """Rotation of a flange under the preload, and under a push where that adds to it, in rad.

    lever: Lever (mm, above 0).
    rotation_per_pull: Rotation per pull (rad).
    seating_force: Force on each edge at the least preload, per radian (N, above 0).
    axial_force: Service force on the pipe; positive pulls (N).
    sliding_bolts_f: Rise of the bolts' force per radian, with sliding edges (N).
    turning_flexibility: Rotation of a flange per moment, when it is free to grow (1/N/mm, above 0).
    = turning_flexibility·lever·seating_force + max(min(axial_force, 0)·(rotation_per_pull +
        turning_flexibility·lever·sliding_bolts_f), 0)
    Source: derived
    """
@overload
def ZSEAL_FLANGE_ROTATION(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_FREE_ROTATION(pressure: Any, wall_pull: Any, opening: Any, edge_radius: Any, face_moment: Any, growth: Any, held_growth: Any, pipe_radius: Any, cross_stiffness: Any, turning_flexibility: Any) -> Any:
    """Rotation of a flange whose edge takes the whole load, in rad.

    pressure: Service pressure (MPa, at least 0).
    wall_pull: Wall pull (N/mm).
    opening: Opening (N).
    edge_radius: Edge radius (mm, above 0).
    face_moment: Face moment (mm³).
    growth: Growth (mm).
    held_growth: Held growth (mm).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    cross_stiffness: Flange with pipe: radial force per rotation (N, above 0).
    turning_flexibility: Rotation of a flange per moment, when it is free to grow (1/N/mm, above 0).
    = turning_flexibility·(opening·edge_radius + pressure·face_moment − wall_pull·pipe_radius² +
        cross_stiffness·(growth − held_growth))
    Source: derived
    """
@overload
def ZSEAL_FREE_ROTATION(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_FREE_TWIST(pressure: Any, opening1: Any, opening2: Any, edge1_radius: Any, edge2_radius: Any, seal_moment: Any, seal_area: Any, seal_plane: Any, twist_stiffness: Any) -> Any:
    """Untwisting of the seal when its edges take the whole load, in rad.

    pressure: Service pressure (MPa, at least 0).
    opening1: Opening1 (N).
    opening2: Opening2 (N).
    edge1_radius: Radius of edge 1 (mm, above 0).
    edge2_radius: Radius of edge 2 (mm, above 0).
    seal_moment: Moment of a unit pressure on the seal, per radian (mm³).
    seal_area: Area of the seal that the pressure pushes outward, per radian (mm², above 0).
    seal_plane: From the middle of the web to the seal's principal plane (mm).
    twist_stiffness: Twist stiffness of the seal in springing back (N·mm, above 0).
    = (opening1·edge1_radius − opening2·edge2_radius − pressure·(seal_moment +
        seal_area·seal_plane))/twist_stiffness
    Source: derived
    """
@overload
def ZSEAL_FREE_TWIST(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_GAP_CLOSURE(seal_twist: Any, edge_spacing: Any, flange1_rotation: Any, flange3_rotation: Any, flange_radius: Any, edge1_radius: Any, edge2_radius: Any) -> Any:
    """How far the gap closes at the rim, in mm.

    seal_twist: Twist of the seal under the preload and any push, at its lowest stiffness (rad).
    edge_spacing: From edge 1 to edge 2 (mm, above 0).
    flange1_rotation: Rotation of flange 1 under the preload and any push (rad).
    flange3_rotation: Rotation of flange 3 under the preload and any push (rad).
    flange_radius: Radius of the flange (mm, above 0).
    edge1_radius: Radius of edge 1 (mm, above 0).
    edge2_radius: Radius of edge 2 (mm, above 0).
    = seal_twist·edge_spacing + flange1_rotation·(flange_radius − edge1_radius) + flange3_rotation·(flange_radius −
        edge2_radius)
    Source: derived
    """
@overload
def ZSEAL_GAP_CLOSURE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_INITIAL_GAP(edge_height: Any, groove_depth: Any, edge_offset: Any = None) -> Any:
    """Gap between the flanges before tightening, in mm.

    edge_height: From the middle of the web to either edge (mm, above 0).
    groove_depth: Depth of the pocket (mm, at least 0).
    edge_offset: Height of the contact above the pocket's floor (mm, at least 0). Default 0.0.
    = 2·(edge_height − groove_depth + edge_offset)
    Source: derived
    """
@overload
def ZSEAL_INITIAL_GAP(designs: _Frame, /, **named: Any) -> Any: ...

def ZSEAL_INPUTS() -> Any:
    """The joint's input names, defaults and units, to start a table from.
    """

@overload
def ZSEAL_LEG_INSIDE(edge_radius: Any, seal_leg_width: Any) -> Any:
    """Inner radius of a leg of the seal, in mm.

    edge_radius: Edge radius (mm, above 0).
    seal_leg_width: Radial width of a leg (mm, above 0).
    = edge_radius − seal_leg_width/2
    Source: geometry
    """
@overload
def ZSEAL_LEG_INSIDE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_LEG_OUTSIDE(edge_radius: Any, seal_leg_width: Any) -> Any:
    """Outer radius of a leg of the seal, in mm.

    edge_radius: Edge radius (mm, above 0).
    seal_leg_width: Radial width of a leg (mm, above 0).
    = edge_radius + seal_leg_width/2
    Source: geometry
    """
@overload
def ZSEAL_LEG_OUTSIDE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_LEVER(outer_radius: Any, inner_radius: Any) -> Any:
    """Lever arm between two circles, in mm.

    outer_radius: Outer radius (mm, above 0).
    inner_radius: Inner radius (mm, above 0).
    = outer_radius − inner_radius
    Source: geometry
    """
@overload
def ZSEAL_LEVER(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_LIFT_OFF_FORCE(rate1: Any, rate2: Any, zero_pressure_force: Any, pressure: Any = None) -> Any:
    """Pull that lifts the first edge, at the service pressure, in N.

    rate1: 1/p at which edge 1 lifts (1/MPa).
    rate2: 1/p at which edge 2 lifts (1/MPa).
    zero_pressure_force: Zero pressure force (N, above 0).
    pressure: Service pressure (MPa, at least 0). Default 0.0.
    = zero_pressure_force·(1 − pressure·max(rate1, rate2))
    Source: derived
    """
@overload
def ZSEAL_LIFT_OFF_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_LIFT_OFF_PRESSURE(rate1: Any, rate2: Any, zero_pressure_force: Any, axial_force: Any = None) -> Any:
    """Pressure that lifts the first edge, at the service force, in MPa.

    rate1: 1/p at which edge 1 lifts (1/MPa).
    rate2: 1/p at which edge 2 lifts (1/MPa).
    zero_pressure_force: Zero pressure force (N, above 0).
    axial_force: Service force on the pipe; positive pulls (N). Default 0.0.
    = max(1 − axial_force/zero_pressure_force, 0)/max(rate1, rate2)
    Source: derived
    """
@overload
def ZSEAL_LIFT_OFF_PRESSURE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_LOCKED_BOLT_FORCE(gap: Any, slip1: Any, slip2: Any, grip1: Any, grip2: Any, bolt_flexibility: Any, cross1: Any, cross2: Any) -> Any:
    """Rise of the bolts' force per radian, with locked edges, in N.

    gap: Gap (mm).
    slip1: Slip1 (mm).
    slip2: Slip2 (mm).
    grip1: Inward force on locked edge 1 per bolt force (a number).
    grip2: Inward force on locked edge 2 per bolt force (a number).
    bolt_flexibility: Gap at the bolts per bolt force (mm/N, above 0).
    cross1: Slip of edge 1 per bolt force (mm/N).
    cross2: Slip of edge 2 per bolt force (mm/N).
    = (gap − grip1·slip1 − grip2·slip2)/(bolt_flexibility − grip1·cross1 − grip2·cross2)
    Source: derived
    """
@overload
def ZSEAL_LOCKED_BOLT_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_MUTUAL_FLEXIBILITY(seal_flexibility: Any, edge1_arm: Any, edge2_arm: Any, twist_stiffness: Any) -> Any:
    """Slip of one edge per radial force on the other, in mm/N.

    seal_flexibility: Growth of the seal per radial force (mm/N, above 0).
    edge1_arm: From edge 1 to the seal's principal plane (mm).
    edge2_arm: From edge 2 to the seal's principal plane (mm).
    twist_stiffness: Twist stiffness of the seal in springing back (N·mm, above 0).
    = seal_flexibility + edge1_arm·edge2_arm/twist_stiffness
    Source: derived
    """
@overload
def ZSEAL_MUTUAL_FLEXIBILITY(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_OPENING_FORCE(pressure: Any, wall_pull: Any, face_area: Any, pipe_radius: Any) -> Any:
    """Force that parts a flange from the seal, per radian, in N.

    pressure: Service pressure (MPa, at least 0).
    wall_pull: Wall pull (N/mm).
    face_area: Face area (mm²).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    = pressure·face_area + wall_pull·pipe_radius
    Source: derived
    """
@overload
def ZSEAL_OPENING_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PIPE_COUPLING(decay: Any, flange_plane: Any, pipe_hoop_ratio: Any) -> Any:
    """How the flange's turning moves the pipe's edge.

    decay: How fast bending dies out along the pipe (1/mm, above 0).
    flange_plane: From the flange's back to its principal plane (mm, above 0).
    pipe_hoop_ratio: The pipe's radial stiffness against the flange's, with the paper's factor 2 (above 0).
    = (1 + 2·decay·flange_plane)/(1 + pipe_hoop_ratio)
    Source: Boikov
    """
@overload
def ZSEAL_PIPE_COUPLING(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PIPE_GROWTH(pressure: Any, wall_pull: Any, bore_radius: Any, pipe_radius: Any, pipe_wall: Any, pipe_modulus: Any, poisson: Any = None) -> Any:
    """Free growth of the pipe's radius, in mm.

    pressure: Service pressure (MPa, at least 0).
    wall_pull: Wall pull (N/mm).
    bore_radius: Radius of the bore (mm, above 0).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    pipe_wall: Wall of the pipe (mm, above 0).
    pipe_modulus: Modulus of the pipe (MPa, above 0).
    poisson: Poisson's ratio (at least 0 and at most 0.49). Default 0.3.
    = (pressure·bore_radius − poisson·wall_pull)·pipe_radius/(pipe_modulus·pipe_wall)
    Source: derived
    """
@overload
def ZSEAL_PIPE_GROWTH(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PIPE_HOOP_RATIO(pipe_wall: Any, decay: Any, pipe_radius: Any, flange_hoop: Any) -> Any:
    """The pipe's radial stiffness against the flange's, with the paper's factor 2.

    pipe_wall: Wall of the pipe (mm, above 0).
    decay: How fast bending dies out along the pipe (1/mm, above 0).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    flange_hoop: ∫dA/r of the flange: its resistance to growing (mm, above 0).
    = 2·pipe_wall/(decay·pipe_radius·flange_hoop)
    Source: Boikov
    """
@overload
def ZSEAL_PIPE_HOOP_RATIO(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PIPE_MOMENT_SHARE(decay: Any, rigidity: Any, pipe_coupling: Any, flange_rigidity: Any) -> Any:
    """The pipe's moment against the flange's turning, in 1/mm.

    decay: How fast bending dies out along the pipe (1/mm, above 0).
    rigidity: Bending rigidity of the pipe's wall (N·mm, above 0).
    pipe_coupling: How the flange's turning moves the pipe's edge (above 0).
    flange_rigidity: Moment per radian that turns the bare flange by one radian (N·mm, above 0).
    = decay·rigidity·(1 + pipe_coupling)/flange_rigidity
    Source: Boikov
    """
@overload
def ZSEAL_PIPE_MOMENT_SHARE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PIPE_RADIUS(bore_radius: Any, pipe_wall: Any) -> Any:
    """Mean radius of the pipe, in mm.

    bore_radius: Radius of the bore (mm, above 0).
    pipe_wall: Wall of the pipe (mm, above 0).
    = bore_radius + pipe_wall/2
    Source: geometry
    """
@overload
def ZSEAL_PIPE_RADIUS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PIPE_REACTION(shear: Any, bending: Any, pipe_radius: Any, flange_plane: Any) -> Any:
    """Moment of the pipe on the flange per unit of pressure, in mm³.

    shear: Shear (mm).
    bending: Bending (mm²).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    flange_plane: From the flange's back to its principal plane (mm, above 0).
    = shear·pipe_radius·flange_plane + bending·pipe_radius
    Source: Boikov
    """
@overload
def ZSEAL_PIPE_REACTION(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PIPE_SHEAR_SHARE(decay: Any, rigidity: Any, pipe_coupling: Any, flange_rigidity: Any) -> Any:
    """The pipe's shear against the flange's turning, in 1/mm².

    decay: How fast bending dies out along the pipe (1/mm, above 0).
    rigidity: Bending rigidity of the pipe's wall (N·mm, above 0).
    pipe_coupling: How the flange's turning moves the pipe's edge (above 0).
    flange_rigidity: Moment per radian that turns the bare flange by one radian (N·mm, above 0).
    = 2·decay²·rigidity·pipe_coupling/flange_rigidity
    Source: Boikov
    """
@overload
def ZSEAL_PIPE_SHEAR_SHARE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PIVOT_ARM(contact_arm: Any, cross_stiffness: Any, radial_stiffness: Any) -> Any:
    """From the plane that the flange turns about to the contact, in mm.

    contact_arm: From the principal plane to the contact (mm).
    cross_stiffness: Flange with pipe: radial force per rotation (N, above 0).
    radial_stiffness: Flange with pipe: radial force per growth (N/mm, above 0).
    = contact_arm + cross_stiffness/radial_stiffness
    Source: derived
    """
@overload
def ZSEAL_PIVOT_ARM(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PLASTIC_STIFFNESS(seating_force: Any, edge1_radius: Any, edge2_radius: Any, seal_leg_width: Any, edge_height: Any, seal_web_thickness: Any, seal_modulus: Any, seal_yield: Any, seal_hardening: Any = None) -> Any:
    """Moment per twist of a seal that has yielded, in N·mm.

    seating_force: Force on each edge at the least preload, per radian (N, above 0).
    edge1_radius: Radius of edge 1 (mm, above 0).
    edge2_radius: Radius of edge 2 (mm, above 0).
    seal_leg_width: Radial width of a leg (mm, above 0).
    edge_height: From the middle of the web to either edge (mm, above 0).
    seal_web_thickness: Thickness of the web (mm, above 0).
    seal_modulus: Modulus of the seal (MPa, above 0).
    seal_yield: Yield stress of the seal (MPa, above 0).
    seal_hardening: Slope of its curve beyond yield (MPa, at least 0). Default 0.0.
    Source: Birger
    """
@overload
def ZSEAL_PLASTIC_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PRELOAD_RESPONSE(seating_force: Any, edge1_radius: Any, edge2_radius: Any, stiffening: Any, rigidity_ratio: Any, edge_spacing: Any, lever1: Any, lever3: Any, bolt_restraint: Any) -> Any:
    """Change of a bolt's force when the edges let go of the preload, in N.

    seating_force: Force on each edge at the least preload, per radian (N, above 0).
    edge1_radius: Radius of edge 1 (mm, above 0).
    edge2_radius: Radius of edge 2 (mm, above 0).
    stiffening: How much pipe and bolts stiffen the flange (above 0).
    rigidity_ratio: Twist stiffness of the flange against the seal's (above 0).
    edge_spacing: From edge 1 to edge 2 (mm, above 0).
    lever1: From the bolts to edge 1 (mm, above 0).
    lever3: From the bolts to edge 2 (mm, above 0).
    bolt_restraint: Denominator of the bolt's response y(Ω1, Ω2, Ω3) (mm², above 0).
    = (rigidity_ratio·seating_force·edge_spacing·edge_spacing − seating_force·edge2_radius/stiffening·lever3 −
        seating_force·edge1_radius/stiffening·lever1)/bolt_restraint
    Source: Boikov
    """
@overload
def ZSEAL_PRELOAD_RESPONSE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PRESSURE_BENDING(shear: Any, decay: Any) -> Any:
    """Moment at the pipe's edge per unit of pressure, in mm².

    shear: Shear (mm).
    decay: How fast bending dies out along the pipe (1/mm, above 0).
    = shear/(2·decay)
    Source: Boikov
    """
@overload
def ZSEAL_PRESSURE_BENDING(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PRESSURE_SHEAR(seal_area: Any, pipe_wall: Any, bore_radius: Any, wetted_height: Any, flange_hoop: Any, pipe_radius: Any, decay: Any, pipe_hoop_ratio: Any) -> Any:
    """Shear at the pipe's edge per unit of pressure, in mm.

    seal_area: Area of the seal that the pressure pushes outward, per radian (mm²).
    pipe_wall: Wall of the pipe (mm, above 0).
    bore_radius: Radius of the bore (mm, above 0).
    wetted_height: Length of the flange's bore under pressure (mm, above 0).
    flange_hoop: ∫dA/r of the flange: its resistance to growing (mm, above 0).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    decay: How fast bending dies out along the pipe (1/mm, above 0).
    pipe_hoop_ratio: The pipe's radial stiffness against the flange's, with the paper's factor 2 (above 0).
    = (2·pipe_wall·(bore_radius·wetted_height + seal_area)/(flange_hoop·pipe_radius²) − 1)/(decay·(1 +
        pipe_hoop_ratio))
    Source: Boikov
    """
@overload
def ZSEAL_PRESSURE_SHEAR(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PUBLISHED_PULL(seating_force: Any, pipe_radius: Any, bolt_count: Any, pull_response: Any) -> Any:
    """Pull that lifts the edges with no pressure, in N.

    seating_force: Force on each edge at the least preload, per radian (N, above 0).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    bolt_count: Number of bolts (a whole number, at least 1).
    pull_response: Bolt force per unit of pull on the pipe's wall, with both edges in contact (mm).
    = 2·π·pipe_radius·seating_force/(pipe_radius − bolt_count·pull_response/(2·π))
    Source: derived
    """
@overload
def ZSEAL_PUBLISHED_PULL(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PUBLISHED_RATE(face_area: Any, response: Any, end_pull: Any, end_response: Any, pipe_radius: Any, bolt_count: Any, bolt_preload: Any, preload_response: Any) -> Any:
    """Inverse of the pressure that lifts one edge, in 1/MPa. Where it is not positive, the edge never lifts.

    face_area: Face area (mm²).
    response: Response (mm²).
    end_pull: Pull on the pipe's wall per unit of pressure (mm, at least 0).
    end_response: Bolt force per unit of pull from closed ends (mm).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    bolt_count: Number of bolts (a whole number, at least 1).
    bolt_preload: Preload of one bolt (N, above 0).
    preload_response: Change of a bolt's force when the edges let go of the preload (N).
    = (2·π·face_area − bolt_count·response + end_pull·(2·π·pipe_radius −
        bolt_count·end_response))/(bolt_count·(bolt_preload + preload_response))
    Source: Boikov
    """
@overload
def ZSEAL_PUBLISHED_RATE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PULL_RESPONSE(pipe_radius: Any, edge1_radius: Any, edge2_radius: Any, bolt_count: Any, stiffening: Any, rigidity_ratio: Any, edge_spacing: Any, lever1: Any, lever3: Any, bolt_compliance: Any, flange_rigidity: Any) -> Any:
    """Bolt force per unit of pull on the pipe's wall, with both edges in contact, in mm.

    pipe_radius: Mean radius of the pipe (mm, above 0).
    edge1_radius: Radius of edge 1 (mm, above 0).
    edge2_radius: Radius of edge 2 (mm, above 0).
    bolt_count: Number of bolts (a whole number, at least 1).
    stiffening: How much pipe and bolts stiffen the flange (above 0).
    rigidity_ratio: Twist stiffness of the flange against the seal's (above 0).
    edge_spacing: From edge 1 to edge 2 (mm, above 0).
    lever1: From the bolts to edge 1 (mm, above 0).
    lever3: From the bolts to edge 2 (mm, above 0).
    bolt_compliance: Stretch of one bolt per unit force (mm/N, above 0).
    flange_rigidity: Moment per radian that turns the bare flange by one radian (N·mm, above 0).
    = pipe_radius·(rigidity_ratio·edge_spacing² − ((edge1_radius − pipe_radius)·lever1 + (edge2_radius −
        pipe_radius)·lever3)/stiffening)/(bolt_count/(2·π)·(rigidity_ratio·edge_spacing² + (lever1² +
        lever3²)/stiffening) + bolt_compliance·flange_rigidity)
    Source: derived
    """
@overload
def ZSEAL_PULL_RESPONSE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_PUSHED_FORCE(seating_force: Any, axial_force: Any, sliding_pull: Any) -> Any:
    """Force on each edge under the preload and any push, per radian, in N.

    seating_force: Force on each edge at the least preload, per radian (N, above 0).
    axial_force: Service force on the pipe; positive pulls (N).
    sliding_pull: Pull that lifts the edges with no pressure (N, above 0).
    = seating_force·(1 − min(axial_force, 0)/sliding_pull)
    Source: derived
    """
@overload
def ZSEAL_PUSHED_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_RADIAL_STIFFNESS(flange_modulus: Any, flange_hoop: Any, edge_radial_stiffness: Any, pipe_radius: Any) -> Any:
    """Flange with pipe: radial force per growth, in N/mm.

    flange_modulus: Modulus of the flanges (MPa, above 0).
    flange_hoop: ∫dA/r of the flange: its resistance to growing (mm, above 0).
    edge_radial_stiffness: Shear at the pipe's edge per unit of its radial movement (MPa, above 0).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    = flange_modulus·flange_hoop + edge_radial_stiffness·pipe_radius
    Source: derived
    """
@overload
def ZSEAL_RADIAL_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

def ZSEAL_RATED_F(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """Pull that may be used beside the table's pressure and bending, in N. Negative where those alone are too much.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of ZSEAL_INPUTS().
    """

def ZSEAL_RATED_P(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """Pressure that may be used, and that the verdict takes: lowest model, least preload, over the safety factor,
    in MPa.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of ZSEAL_INPUTS().
    """

@overload
def ZSEAL_RIGIDITY_RATIO(flange_rigidity: Any, twist_stiffness: Any) -> Any:
    """Twist stiffness of the flange against the seal's.

    flange_rigidity: Moment per radian that turns the bare flange by one radian (N·mm, above 0).
    twist_stiffness: Twist stiffness of the seal in springing back (N·mm, above 0).
    = flange_rigidity/twist_stiffness
    Source: Boikov
    """
@overload
def ZSEAL_RIGIDITY_RATIO(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_SEAL_AREA(seal_leg_height: Any, seal_web_thickness: Any, leg1_inside: Any, leg2_inside: Any) -> Any:
    """Area of the seal that the pressure pushes outward, per radian, in mm².

    seal_leg_height: Height of a leg, with the web (mm, above 0).
    seal_web_thickness: Thickness of the web (mm, above 0).
    leg1_inside: Inner radius of the outer leg (mm, above 0).
    leg2_inside: Inner radius of the inner leg (mm, above 0).
    = (seal_leg_height − seal_web_thickness)·leg1_inside + seal_leg_height·leg2_inside
    Source: derived
    """
@overload
def ZSEAL_SEAL_AREA(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_SEAL_FLEXIBILITY(seal_modulus: Any, seal_hoop: Any) -> Any:
    """Growth of the seal per radial force, in mm/N.

    seal_modulus: Modulus of the seal (MPa, above 0).
    seal_hoop: ∫dA/r of the seal (mm, above 0).
    = 1/(seal_modulus·seal_hoop)
    Source: derived
    """
@overload
def ZSEAL_SEAL_FLEXIBILITY(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_SEAL_HOOP(leg1_log: Any, web_log: Any, leg2_log: Any, edge_height: Any, seal_web_thickness: Any) -> Any:
    """∫dA/r of the seal, in mm.

    leg1_log: ∫dr/r across the outer leg (at least 0).
    web_log: ∫dr/r across the web (at least 0).
    leg2_log: ∫dr/r across the inner leg (at least 0).
    edge_height: From the middle of the web to either edge (mm, above 0).
    seal_web_thickness: Thickness of the web (mm, above 0).
    = leg1_log·(seal_web_thickness/2 + edge_height) + web_log·(seal_web_thickness/2 + seal_web_thickness/2) +
        leg2_log·(edge_height + seal_web_thickness/2)
    Source: Biezeno
    """
@overload
def ZSEAL_SEAL_HOOP(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_SEAL_INERTIA(leg1_log: Any, web_log: Any, leg2_log: Any, edge_height: Any, seal_web_thickness: Any, seal_plane: Any) -> Any:
    """∫x²/r dA of the seal, in mm³.

    leg1_log: ∫dr/r across the outer leg (at least 0).
    web_log: ∫dr/r across the web (at least 0).
    leg2_log: ∫dr/r across the inner leg (at least 0).
    edge_height: From the middle of the web to either edge (mm, above 0).
    seal_web_thickness: Thickness of the web (mm, above 0).
    seal_plane: From the middle of the web to the seal's principal plane (mm).
    = (leg1_log·((seal_web_thickness/2 − seal_plane)³ − (−edge_height − seal_plane)³) +
        web_log·((seal_web_thickness/2 − seal_plane)³ − (−(seal_web_thickness/2) − seal_plane)³) +
        leg2_log·((edge_height − seal_plane)³ − (−(seal_web_thickness/2) − seal_plane)³))/3
    Source: Biezeno
    """
@overload
def ZSEAL_SEAL_INERTIA(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_SEAL_MOMENT(edge1_radius: Any, edge2_radius: Any, seal_leg_height: Any, seal_web_thickness: Any, leg1_inside: Any, leg2_inside: Any) -> Any:
    """Moment of a unit pressure on the seal, per radian, in mm³.

    edge1_radius: Radius of edge 1 (mm, above 0).
    edge2_radius: Radius of edge 2 (mm, above 0).
    seal_leg_height: Height of a leg, with the web (mm, above 0).
    seal_web_thickness: Thickness of the web (mm, above 0).
    leg1_inside: Inner radius of the outer leg (mm, above 0).
    leg2_inside: Inner radius of the inner leg (mm, above 0).
    = (edge1_radius³ − edge2_radius³)/3 + seal_leg_height·(seal_leg_height − seal_web_thickness)·(leg1_inside −
        leg2_inside)/2
    Source: derived
    """
@overload
def ZSEAL_SEAL_MOMENT(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_SEAL_PLANE(leg1_log: Any, web_log: Any, leg2_log: Any, edge_height: Any, seal_web_thickness: Any, seal_hoop: Any) -> Any:
    """From the middle of the web to the seal's principal plane, in mm.

    leg1_log: ∫dr/r across the outer leg (at least 0).
    web_log: ∫dr/r across the web (at least 0).
    leg2_log: ∫dr/r across the inner leg (at least 0).
    edge_height: From the middle of the web to either edge (mm, above 0).
    seal_web_thickness: Thickness of the web (mm, above 0).
    seal_hoop: ∫dA/r of the seal (mm, above 0).
    = (leg1_log·((seal_web_thickness/2)² − (−edge_height)²) + web_log·((seal_web_thickness/2)² −
        (−(seal_web_thickness/2))²) + leg2_log·(edge_height² − (−(seal_web_thickness/2))²))/2/seal_hoop
    Source: Biezeno
    """
@overload
def ZSEAL_SEAL_PLANE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_SEAL_STRESS(seating_force: Any, edge_spacing: Any, edge_height: Any, leg2_inside: Any, seal_inertia: Any) -> Any:
    """Elastic hoop stress in the seal after tightening, in MPa.

    seating_force: Force on each edge at the least preload, per radian (N, above 0).
    edge_spacing: From edge 1 to edge 2 (mm, above 0).
    edge_height: From the middle of the web to either edge (mm, above 0).
    leg2_inside: Inner radius of the inner leg (mm, above 0).
    seal_inertia: ∫x²/r dA of the seal (mm³, above 0).
    = seating_force·edge_spacing·edge_height/(leg2_inside·seal_inertia)
    Source: derived
    """
@overload
def ZSEAL_SEAL_STRESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_SEAL_TWIST(pushed_force: Any, edge_spacing: Any, secant_stiffness: Any, twist_stiffness: Any, pushed_stiffness: Any = None) -> Any:
    """Twist of the seal under the preload and any push, at its lowest stiffness, in rad.

    pushed_force: Force on each edge under the preload and any push, per radian (N, above 0).
    edge_spacing: From edge 1 to edge 2 (mm, above 0).
    secant_stiffness: Secant twist stiffness of the seal in tightening (N·mm, above 0).
    twist_stiffness: Twist stiffness of the seal in springing back (N·mm, above 0).
    pushed_stiffness: Moment per twist of a seal that yields under the push (N·mm, above 0). Optional.
    = pushed_force·edge_spacing/min(pushed_stiffness if pushed_stiffness is given, else secant_stiffness,
        twist_stiffness)
    Source: derived
    """
@overload
def ZSEAL_SEAL_TWIST(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_SEATING_FORCE(bolt_count: Any, bolt_preload: Any) -> Any:
    """Force on each edge after tightening, per radian, in N.

    bolt_count: Number of bolts (a whole number, at least 1).
    bolt_preload: Preload of one bolt (N, above 0).
    = bolt_count·bolt_preload/(2·π)
    Source: derived
    """
@overload
def ZSEAL_SEATING_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

def ZSEAL_SECANT_STIFFNESS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """Secant twist stiffness of the seal in tightening, in N·mm.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: derived
    The names are those of ZSEAL_INPUTS().
    """

@overload
def ZSEAL_SERVICE_BOLT_FORCE(bolt_preload: Any, bolt_count: Any, pressure: Any, axial_force: Any, per_pressure: Any, per_pull: Any) -> Any:
    """Force in one bolt under the service loads, in N.

    bolt_preload: Preload of one bolt (N, above 0).
    bolt_count: Number of bolts (a whole number, at least 1).
    pressure: Service pressure (MPa, at least 0).
    axial_force: Service force on the pipe; positive pulls (N).
    per_pressure: Per pressure (N).
    per_pull: Per pull (N).
    = bolt_preload + 2·π/bolt_count·(pressure·per_pressure + axial_force·per_pull)
    Source: derived
    """
@overload
def ZSEAL_SERVICE_BOLT_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_SLACK_RATE(bolt_count: Any, grip1: Any, grip2: Any, bolt_flexibility: Any, cross1: Any, cross2: Any) -> Any:
    """Preload that one bolt loses per slack, with locked edges, in N/mm.

    bolt_count: Number of bolts (a whole number, at least 1).
    grip1: Inward force on locked edge 1 per bolt force (a number).
    grip2: Inward force on locked edge 2 per bolt force (a number).
    bolt_flexibility: Gap at the bolts per bolt force (mm/N, above 0).
    cross1: Slip of edge 1 per bolt force (mm/N).
    cross2: Slip of edge 2 per bolt force (mm/N).
    = 2·π/bolt_count·1/(bolt_flexibility − grip1·cross1 − grip2·cross2)
    Source: derived
    """
@overload
def ZSEAL_SLACK_RATE(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_SLIDING_BOLT_FORCE(gap: Any, bolt_flexibility: Any) -> Any:
    """Rise of the bolts' force per radian, with sliding edges, in N.

    gap: Gap (mm).
    bolt_flexibility: Gap at the bolts per bolt force (mm/N, above 0).
    = gap/bolt_flexibility
    Source: derived
    """
@overload
def ZSEAL_SLIDING_BOLT_FORCE(designs: _Frame, /, **named: Any) -> Any: ...

def ZSEAL_SOURCE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """Where an input's value comes from: given, default, or the table of sizes or materials that supplied it.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of ZSEAL_INPUTS().
    """

def ZSEAL_STEPS(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """Every input and step: name, symbol, value, unit and source.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of ZSEAL_INPUTS().
    """

@overload
def ZSEAL_STIFFENING(pipe_moment_share: Any, pipe_shear_share: Any, pipe_radius: Any, flange_plane: Any, bolt_share: Any) -> Any:
    """How much pipe and bolts stiffen the flange.

    pipe_moment_share: The pipe's moment against the flange's turning (1/mm, above 0).
    pipe_shear_share: The pipe's shear against the flange's turning (1/mm², above 0).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    flange_plane: From the flange's back to its principal plane (mm, above 0).
    bolt_share: The bolts' bending stiffness against the flange's (above 0).
    = 1 + pipe_moment_share·pipe_radius + pipe_shear_share·pipe_radius·flange_plane + bolt_share
    Source: Boikov
    """
@overload
def ZSEAL_STIFFENING(designs: _Frame, /, **named: Any) -> Any: ...

def ZSEAL_TORQUE(table: _Table = None, /, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """Tightening torque for the preload, in N·m.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    Source: VDI 2230
    The names are those of ZSEAL_INPUTS().
    """

@overload
def ZSEAL_TURNING_FLEXIBILITY(radial_stiffness: Any, cross_stiffness: Any, turning_stiffness: Any) -> Any:
    """Rotation of a flange per moment, when it is free to grow, in 1/N/mm.

    radial_stiffness: Flange with pipe: radial force per growth (N/mm, above 0).
    cross_stiffness: Flange with pipe: radial force per rotation (N, above 0).
    turning_stiffness: Flange with pipe and bolts: moment per rotation (N·mm, above 0).
    = 1/(turning_stiffness − cross_stiffness²/radial_stiffness)
    Source: derived
    """
@overload
def ZSEAL_TURNING_FLEXIBILITY(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_TURNING_STIFFNESS(flange_rigidity: Any, bolt_bending: Any, edge_rotation_stiffness: Any, edge_coupling_stiffness: Any, cross_stiffness: Any, flange_plane: Any, pipe_radius: Any) -> Any:
    """Flange with pipe and bolts: moment per rotation, in N·mm.

    flange_rigidity: Moment per radian that turns the bare flange by one radian (N·mm, above 0).
    bolt_bending: What the bolts' bending adds to a flange's stiffness in turning (N·mm, above 0).
    edge_rotation_stiffness: Moment at the pipe's edge per unit of its rotation (N, at least 0).
    edge_coupling_stiffness: Moment at the pipe's edge per unit of its radial movement (N/mm, above 0).
    cross_stiffness: Flange with pipe: radial force per rotation (N, above 0).
    flange_plane: From the flange's back to its principal plane (mm, above 0).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    = flange_rigidity + bolt_bending + (edge_rotation_stiffness + edge_coupling_stiffness·flange_plane)·pipe_radius
        + cross_stiffness·flange_plane
    Source: derived
    """
@overload
def ZSEAL_TURNING_STIFFNESS(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_TWISTING_MOMENT(bolt_count: Any, peak_bolt_force: Any, lever3: Any, pressure: Any, service_pull: Any, edge2_radius: Any, pipe_radius: Any) -> Any:
    """Moment that twists the flange of the inner edge, all the way round, in N·mm.

    bolt_count: Number of bolts (a whole number, at least 1).
    peak_bolt_force: Greatest force in one bolt (N, above 0).
    lever3: From the bolts to edge 2 (mm, above 0).
    pressure: Service pressure (MPa, at least 0).
    service_pull: Axial force on the side that bending opens (N).
    edge2_radius: Radius of edge 2 (mm, above 0).
    pipe_radius: Mean radius of the pipe (mm, above 0).
    = bolt_count·peak_bolt_force·lever3 + max(0, pressure·π·edge2_radius² + service_pull)·max(0, edge2_radius −
        pipe_radius)
    Source: statics
    """
@overload
def ZSEAL_TWISTING_MOMENT(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_UNLOADING_PULL(opening: Any, bolt_force: Any, seating_force: Any) -> Any:
    """Pull that lifts the edges with no pressure, from the forces under 1 N, in N.

    opening: Opening (N).
    bolt_force: Bolt force (N).
    seating_force: Force on each edge at the least preload, per radian (N, above 0).
    = seating_force/(opening − bolt_force)
    Source: derived
    """
@overload
def ZSEAL_UNLOADING_PULL(designs: _Frame, /, **named: Any) -> Any: ...

@overload
def ZSEAL_UNLOADING_RATE(opening: Any, bolt_force: Any, seating_force: Any) -> Any:
    """Inverse of the pressure that lifts one edge, from the forces under 1 MPa, in 1/MPa.

    opening: Opening (N).
    bolt_force: Bolt force (N).
    seating_force: Force on each edge at the least preload, per radian (N, above 0).
    = (opening − bolt_force)/seating_force
    Source: derived
    """
@overload
def ZSEAL_UNLOADING_RATE(designs: _Frame, /, **named: Any) -> Any: ...

def ZSEAL_VALUE(table: _Table = None, /, quantity: Any = None, *pairs: Any, **overrides: Unpack[_ZsealInputs]) -> Any:
    """Any one input, step or result of the joint.

    table: The joint: columns of name, value and unit; or a header row of names and one row a design.
    quantity: The name or symbol of an input, step or result.
    overrides: Pairs of name and value that replace the table's. A range of values spills.
    The names are those of ZSEAL_INPUTS().
    """

@overload
def ZSEAL_WETTED_HEIGHT(flange_plane: Any, contact_arm: Any) -> Any:
    """Length of the flange's bore under pressure, in mm.

    flange_plane: From the flange's back to its principal plane (mm, above 0).
    contact_arm: From the principal plane to the contact (mm).
    = flange_plane + contact_arm
    Source: Boikov
    """
@overload
def ZSEAL_WETTED_HEIGHT(designs: _Frame, /, **named: Any) -> Any: ...
