<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fa6008ee-eda9-4966-a131-c9708e1cd45b" serial="1">
<snapshot uri="https://rpki.test/fa6008ee-eda9-4966-a131-c9708e1cd45b/1/snapshot.xml" hash="f48a0490c94ffcfce4089a8d464116854eb4918023f4b54090f505cb0d799253"/>
</notification>
