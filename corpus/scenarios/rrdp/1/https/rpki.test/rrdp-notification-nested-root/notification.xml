<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a0d7ba4c-3be9-44df-a8fb-d785e4bdd818" serial="1">
<snapshot uri="https://rpki.test/rrdp-notification-nested-root/a0d7ba4c-3be9-44df-a8fb-d785e4bdd818/1/snapshot.xml" hash="74bc40dd13b670a9be0b56ac91e74f2349c5e11becefe75e6f19645416e2bde8"/>
<notification></notification>
</notification>
