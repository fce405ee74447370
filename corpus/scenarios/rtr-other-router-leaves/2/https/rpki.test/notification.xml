<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a78fd3ec-04bf-493f-a4b1-d566797e7c0a" serial="2">
<snapshot uri="https://rpki.test/a78fd3ec-04bf-493f-a4b1-d566797e7c0a/2/snapshot.xml" hash="9cfc73ce64bf5845683c9582ff524657fe9ed139ae5d98da836725d360acb1a3"/>
<delta serial="2" uri="https://rpki.test/a78fd3ec-04bf-493f-a4b1-d566797e7c0a/2/delta.xml" hash="34e3075d8712e91fe57575fd7bfbd54491569e43f3fe970e58f8e01239089618"/>
</notification>
