"""Run by a Python that has uno: opens workbooks in a running Calc, types into them, and prints what cells then hold."""

import json
import sys
import time


def connect(pipe):
    import uno

    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(600):
        try:
            context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except Exception:
            time.sleep(0.1)
    raise TimeoutError("LibreOffice did not start")


def content(cell):
    return cell.getString() if cell.getError() else cell.getDataArray()[0][0]


def run(desktop, job):
    import uno

    hidden = uno.createUnoStruct("com.sun.star.beans.PropertyValue")
    hidden.Name, hidden.Value = "Hidden", True
    start = time.perf_counter()
    document = desktop.loadComponentFromURL(job["url"], "_blank", 0, (hidden,))

    def cell(sheet, row, column):
        return document.Sheets[sheet].getCellByPosition(column - 1, row - 1)

    for place, value in job["type"]:
        cell(*place).setString(value) if isinstance(value, str) else cell(*place).setValue(value)
    if job["all"]:
        document.calculateAll()
    values = [content(cell(*place)) for place in job["read"]]
    document.close(True)
    return {"values": values, "seconds": time.perf_counter() - start}


if __name__ == "__main__":
    calc = connect(sys.argv[1])
    json.dump([run(calc, job) for job in json.load(sys.stdin)], sys.stdout)
    calc.terminate()
