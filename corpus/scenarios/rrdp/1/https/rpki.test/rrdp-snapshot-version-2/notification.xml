<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="dfc2c08c-18aa-411b-a9ca-9be477de05a0" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-version-2/dfc2c08c-18aa-411b-a9ca-9be477de05a0/1/snapshot.xml" hash="20c39cef057c9c5b8265e78198c1fae3b4f5d9d13ec9bda2efaf780f05af68ca"/>
</notification>
