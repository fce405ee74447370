<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a22a5b14-a64f-4939-a584-26e8e5bf0972" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-not-ascii/a22a5b14-a64f-4939-a584-26e8e5bf0972/1/snapshot.xml" hash="3e6a6c768862334c73c12d2e64b044b9ddf52509c0ad0b8920f0692e85a9d2d0"/>
<!-- é -->
</notification>
