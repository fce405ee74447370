<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d271c632-04e6-4e3d-afc6-a4eb0f93bfef" serial="1">
<snapshot uri="https://other-origin.test/rrdp-snapshot-other-host/d271c632-04e6-4e3d-afc6-a4eb0f93bfef/1/snapshot.xml" hash="48b94d044ba511ffea59cf790bc155b6a08ab6db2b8e80c5e8b366443622e511"/>
</notification>
