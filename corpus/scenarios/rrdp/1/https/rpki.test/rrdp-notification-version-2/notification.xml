<notification xmlns="http://www.ripe.net/rpki/rrdp" version="2" session_id="8499e7c1-f03d-4bbb-ab29-92389ff4b43b" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-version-2/8499e7c1-f03d-4bbb-ab29-92389ff4b43b/1/snapshot.xml" hash="77ccd4be56c4b0b2b75640985387dfa998ec6ea636c0ac732230cccd3d4798da"/>
</notification>
