<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9bc9928f-ceca-4246-a7f1-83cf9fcb8e0f" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-publish-without-uri/9bc9928f-ceca-4246-a7f1-83cf9fcb8e0f/1/snapshot.xml" hash="0b54c0d4aea0b9f5c0ddb49b1fabb93dba2bad51ab8db6c3aac393069c196b9d"/>
</notification>
