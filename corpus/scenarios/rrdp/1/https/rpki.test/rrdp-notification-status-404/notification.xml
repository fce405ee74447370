<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="5800e1be-7fd1-4d55-a027-d1da464ab2db" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-status-404/5800e1be-7fd1-4d55-a027-d1da464ab2db/1/snapshot.xml" hash="38397a4ecdf95ba083cecff07debe4f14f70b333b4f121c6318c3717e487a5e3"/>
</notification>
