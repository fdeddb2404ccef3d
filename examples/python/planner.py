"""Plans a day's orders, audits the plan, and writes it to plan.html."""

import pandas as pd

import smdd

monday = pd.Timestamp("2027-01-18 06:00", tz="Europe/London")
orders = pd.DataFrame(  # or pd.read_excel("orders.xlsx")
    {
        "order": ["W-101", "W-102", "W-103", "W-104"],
        "duration": pd.to_timedelta(["2h30min", "1h30min", "3h", "2h"]),
        "due": monday + pd.to_timedelta([4, 3, 5, 4], unit="h"),
        "travel:North": pd.to_timedelta([30, 120, 60, 30], unit="min"),
        "travel:South": pd.to_timedelta([105, 40, 70, 105], unit="min"),
        "value": [840.00, 1250.50, 2100.00, 615.25],
    }
)
answer = smdd.solve(orders, start=monday, time_limit=10)
print(smdd.audit(orders, answer, start=monday))
print(answer.to_pandas()[["job", "machine", "start", "end"]])
answer.to_html("plan.html")
