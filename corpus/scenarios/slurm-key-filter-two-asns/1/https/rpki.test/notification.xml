<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fa7b23e4-7cc5-44ee-a21c-d9d8010706c9" serial="1">
<snapshot uri="https://rpki.test/fa7b23e4-7cc5-44ee-a21c-d9d8010706c9/1/snapshot.xml" hash="7320ba90b2d76d0e05c76fd8928b6f726b8246176162558ed797b032154958ec"/>
</notification>
