<?xml version="1.0" encoding="UTF-8"?>
<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a73d63e1-e08e-45be-a407-068a75d135f1" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-declares-utf8/a73d63e1-e08e-45be-a407-068a75d135f1/1/snapshot.xml" hash="54dc5d74737be8b938aeaffa943510282e13bc47b4b8b6bbbd96ff6550e19252"/>
</notification>
