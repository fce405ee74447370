<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="cf6a450e-ab82-4b5a-a61c-55a774766697" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-replaces-foreign--other/cf6a450e-ab82-4b5a-a61c-55a774766697/1/snapshot.xml" hash="f1e33551c8f072097f3508ffe4ffe83188d2a9aeaafaa32a15476d0f309476b3"/>
</notification>
