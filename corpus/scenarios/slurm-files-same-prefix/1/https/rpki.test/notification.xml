<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="cf82fc38-e3e2-47f6-afb1-558543737b28" serial="1">
<snapshot uri="https://rpki.test/cf82fc38-e3e2-47f6-afb1-558543737b28/1/snapshot.xml" hash="f95fae672c0a15ef70e3e51b8cdc7d43e78b0cc48ee0d70cace883352b863648"/>
</notification>
