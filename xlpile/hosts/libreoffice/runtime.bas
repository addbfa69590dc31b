' Written by xlpile. "xlpile addin install --libreoffice" replaces this module.

' In VBA mode Calc passes a reference as a Range. Otherwise an empty cell would arrive as 0.
Option VBASupport 1
Option Explicit

Private scripts As Object
Private idleBridge As Object

Private Function XlpileCall(functionName, arguments)
    ' An error that is not handled would open the Basic editor, once for every cell.
    On Error GoTo failed
    XlpileCalculate arguments
    Dim bridge As Object
    Set bridge = XlpileBridge()
    XlpileCall = bridge.invoke(Array(functionName, arguments), Array(), Array())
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

' Looking for errors makes Calc calculate the cells. Left to Python, a long chain of calls would
' pass its limit of recursion.
Private Sub XlpileCalculate(arguments)
    Dim i As Long
    For i = 0 To UBound(arguments)
        If TypeName(arguments(i)) = "Range" Then
            arguments(i).CellRange.queryFormulaCells(com.sun.star.sheet.FormulaResult.ERROR)
        End If
    Next
End Sub
