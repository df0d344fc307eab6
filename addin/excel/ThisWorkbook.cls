Option Explicit

Private WithEvents host As Application

Private Sub Workbook_Open()
    Dim book As Object
    Set host = Application
    For Each book In Application.Workbooks
        RepairWorkbook book
    Next book
End Sub

Private Sub host_WorkbookOpen(ByVal Wb As Workbook)
    RepairWorkbook Wb
End Sub
