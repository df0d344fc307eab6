' jointcalc's worksheet functions. `jointcalc addin install --host libreoffice` writes this module: do not edit it.
Option Compatible

Function JointcalcCall(functionName As String, values As Variant) As Variant
    Static bridge As Object
    Dim answer As Variant, cells As Variant, r As Long, c As Long
    On Error GoTo failed
    If IsNull(bridge) Then
        bridge = GetDefaultContext().getValueByName("/singletons/com.sun.star.script.provider.theMasterScriptProviderFactory") _
            .createScriptProvider("").getScript("vnd.sun.star.script:{{ bridge }}$call?language=Python&location=user")
    End If
    answer = bridge.invoke(Array(functionName, values), Array(), Array())
    If IsArray(answer) Then
        ' Calc takes a matrix, and Python gives rows.
        Dim grid(UBound(answer), UBound(answer(0))) As Variant
        For r = 0 To UBound(answer)
            cells = answer(r)
            For c = 0 To UBound(cells)
                grid(r, c) = cells(c)
            Next c
        Next r
        JointcalcCall = grid
    Else
        JointcalcCall = answer
    End If
    Exit Function
failed:
    JointcalcCall = JointcalcNotAvailable()
End Function

' #N/A, which Calc holds as a NaN. CVErr would give words, and a comparison takes words for a large number.
Function JointcalcNotAvailable() As Double
    Dim bytes As Object, reader As Object
    bytes = CreateUnoService("com.sun.star.io.Pipe")
    bytes.writeBytes(Array(127, -8, 0, 0, 0, 0, 127, -1))
    reader = CreateUnoService("com.sun.star.io.DataInputStream")
    reader.setInputStream(bytes)
    JointcalcNotAvailable = reader.readDouble()
End Function
{% for name in names %}

Function {{ name }}(ParamArray values()) As Variant
    {{ name }} = JointcalcCall("{{ name }}", values)
End Function
{% endfor %}
