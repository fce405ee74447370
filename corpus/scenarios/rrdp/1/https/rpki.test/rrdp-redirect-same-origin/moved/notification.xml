<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="dd0f6f24-e48f-4f82-a8a0-20776475003c" serial="1">
<snapshot uri="https://rpki.test/rrdp-redirect-same-origin/dd0f6f24-e48f-4f82-a8a0-20776475003c/1/snapshot.xml" hash="f0d6ad912a5e955575d8dbf5e879b3018721db77de655cef2235499ce0f8d943"/>
</notification>
