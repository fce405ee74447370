<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ab846f0b-1b62-4b58-a1d9-d3707d30d6d7" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-doctype/ab846f0b-1b62-4b58-a1d9-d3707d30d6d7/1/snapshot.xml" hash="5b25821000d561e7e3fd26baf5734e9acb74af39bdd581138c9af27481073da6"/>
</notification>
