' Written by xlpile. "xlpile addin install --libreoffice" replaces this module.

' In VBA mode Calc passes a reference as a Range. Otherwise an empty cell would arrive as 0.
Option VBASupport 1
Option Explicit

Private scripts As Object
Private idleBridge As Object

Private Function XlpileCall(functionName, arguments)
    ' An error that is not handled would open the Basic editor, once for every cell.
    On Error GoTo failed
    Dim bridge As Object, passed
    passed = XlpileCalculated(arguments)
    Set bridge = XlpileBridge()
    XlpileCall = bridge.invoke(Array(functionName, passed), Array(), Array())
    Set idleBridge = bridge
    Exit Function
failed:
    ' Calc shows CVErr as text, and an array of three dimensions as #VALUE!.
    Dim noValue(0, 0, 0)
    XlpileCall = noValue
End Function

' Reading a cell can lead to another call, and LibreOffice crashes if both use one object.
Private Function XlpileBridge() As Object
    If Not idleBridge Is Nothing Then
        Set XlpileBridge = idleBridge
        Set idleBridge = Nothing
        Exit Function
    End If
    If scripts Is Nothing Then
        Set scripts = CreateUnoService("com.sun.star.script.provider.MasterScriptProviderFactory") _
            .createScriptProvider("")
    End If
    Set XlpileBridge = scripts.getScript( _
        "vnd.sun.star.script:xlpile_bridge.py$call?language=Python&location=user")
End Function

' Returns the arguments with the plain cells for each Range. Looking for errors makes Calc calculate
' those cells. Left to Python, a long chain of calls would pass its limit of recursion.
Private Function XlpileCalculated(arguments)
    Dim i As Long, cells As Object
    If UBound(arguments) < 0 Then
        XlpileCalculated = Array()
        Exit Function
    End If
    Dim passed(UBound(arguments))
    For i = 0 To UBound(arguments)
        If TypeName(arguments(i)) = "Range" Then
            Set cells = arguments(i).CellRange
            cells.queryFormulaCells(com.sun.star.sheet.FormulaResult.ERROR)
            Set passed(i) = cells
        Else
            passed(i) = arguments(i)
        End If
    Next
    XlpileCalculated = passed
End Function
