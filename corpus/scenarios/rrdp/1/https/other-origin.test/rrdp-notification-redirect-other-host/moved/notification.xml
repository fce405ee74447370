<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3ab61fc3-f210-4184-a04e-dd8e2bb87720" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-redirect-other-host/3ab61fc3-f210-4184-a04e-dd8e2bb87720/1/snapshot.xml" hash="544e67de97b3b7aff73497f0c56f231869fe92bbf82019c8764545b084c2ed35"/>
</notification>
