<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8789514e-056b-45ae-aadb-a496221c7d09" serial="4294967295">
<snapshot uri="https://rpki.test/rrdp-serial-passes-32-bits/8789514e-056b-45ae-aadb-a496221c7d09/4294967295/snapshot.xml" hash="86904d5ad3eecef8413592f534b514abfed8403c5e49dcbf01b8dbccb330a2b4"/>
</notification>
