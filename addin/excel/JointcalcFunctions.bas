' The worksheet functions, one for each in the catalogue.
Option Explicit
{% for function in functions %}

Public Function {{ function.name }}({{ function.parameters | join(", ") }}) As Variant
Attribute {{ function.name }}.VB_Description = "{{ function.description }}"
Attribute {{ function.name }}.VB_ProcData.VB_Invoke_Func = " \n14"
{% if function.rest %}
    Dim rest As Variant
    rest = {{ function.rest }}
{% endif %}
    {{ function.name }} = Invoke("{{ function.name }}", Array({{ function.fixed | join(", ") }}){{ ", rest" if function.rest }})
End Function
{% endfor %}
