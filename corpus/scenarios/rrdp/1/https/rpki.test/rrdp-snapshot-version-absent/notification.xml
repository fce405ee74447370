<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="79f0a880-4e73-4d45-aa13-b04fff81c210" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-version-absent/79f0a880-4e73-4d45-aa13-b04fff81c210/1/snapshot.xml" hash="b293a6b95dd3f4131f6ea95b5b249284ad112fc0bd32f0e68363e264e3725177"/>
</notification>
