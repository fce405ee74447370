<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9b900281-17a8-40e8-aa12-4ee7e9923a30" serial="2">
<snapshot uri="https://rpki.test/rrdp-notification-delta-serial-0/9b900281-17a8-40e8-aa12-4ee7e9923a30/2/snapshot.xml" hash="e58da43608f08fa59817deb279e4e2293becedb6ae61486c61e063740cce8f51"/>
<delta serial="0" uri="https://rpki.test/rrdp-notification-delta-serial-0/9b900281-17a8-40e8-aa12-4ee7e9923a30/2/delta.xml" hash="0abf418a9fb34cb86ec56257a923e005f5a32f3ab80278036475f83998ab0e78"/>
<delta serial="1" uri="https://rpki.test/rrdp-notification-delta-serial-0/9b900281-17a8-40e8-aa12-4ee7e9923a30/2/delta.xml" hash="0abf418a9fb34cb86ec56257a923e005f5a32f3ab80278036475f83998ab0e78"/>
<delta serial="2" uri="https://rpki.test/rrdp-notification-delta-serial-0/9b900281-17a8-40e8-aa12-4ee7e9923a30/2/delta.xml" hash="0abf418a9fb34cb86ec56257a923e005f5a32f3ab80278036475f83998ab0e78"/>
</notification>
