"""What the comparisons with finite elements print: a model's errors, and the proportions that were compared."""

import numpy as np

# A model may err by so much on the unsafe side.
MOST_UNSAFE = 0.05


def unsafe_share(ours, solid, unsafe_side):
    """How far our value lies on the unsafe side of the solid's. A negative share is cautious."""
    error = ours / solid - 1
    return error if unsafe_side == "above" else -error


def show_errors(errors):
    """`errors` has the unsafe shares of each quantity, by its title. Gives whether all are within the limit."""
    print("| quantity | compared | most unsafe | typically | most cautious |\n| --- | --- | --- | --- | --- |")
    for title, shares in errors.items():
        print(f"| {title} | {len(shares)} | {' | '.join(map(_in_words, np.percentile(shares, [100, 50, 0])))} |")
    within = all(max(shares) <= MOST_UNSAFE for shares in errors.values())
    print(f"\n{'None is' if within else 'MISSED: some are'} more than {100 * MOST_UNSAFE:g} % unsafe.")
    return within


def _in_words(share):
    return f"{100 * abs(share):.{1 if abs(share) < 0.1 else 0}f} % {'unsafe' if share > 0 else 'cautious'}"


def show_scope(proportions, evaluations):
    """The range of each proportion among the designs, beside the range outside which a sheet warns."""
    print("\n| proportion | sampled | no warning |\n| --- | --- | --- |")
    for title, (term, low, high) in proportions.items():
        values = np.hstack([term.function(*map(design.get, term.reads)) for design in evaluations])
        print(f"| {title} | {np.nanmin(values):.3g} to {np.nanmax(values):.3g} | {low:g} to {high:g} |")


def compare(joint, designs, solved, unsafe_sides, proportions):
    """Print both tables for a solid that gives the quantities under our names, and exit with 1 if one is unsafe."""
    pairs = [(joint.evaluate(design), solved(design)) for design in designs]
    errors = {
        f"`{name}`": [unsafe_share(ours[name], solid[name], side) for ours, solid in pairs]
        for name, side in unsafe_sides.items()
    }
    within = show_errors(errors)
    show_scope(proportions, [ours for ours, _ in pairs])
    raise SystemExit(not within)
