<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0deb0d64-c8b8-4858-a68c-1cec3056c3e0" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-uri-dot-segment/0deb0d64-c8b8-4858-a68c-1cec3056c3e0/1/snapshot.xml" hash="5ccd9903b5f3068a2f23dbb657d4b8e6597f8c419dd4f1c5fde85586d1225268"/>
</notification>
