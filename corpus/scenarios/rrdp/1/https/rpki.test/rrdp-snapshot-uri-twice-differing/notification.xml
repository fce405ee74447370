<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="78399077-7e90-46c0-a18e-35211f15d836" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-uri-twice-differing/78399077-7e90-46c0-a18e-35211f15d836/1/snapshot.xml" hash="a5e0da5999c27b25adf08aba3225e1b793456961d2256a157295e5c1045c6051"/>
</notification>
