<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f68ad428-5a90-4e4d-a8f7-66b0d97d7aa8" serial="2">
<snapshot uri="https://rpki.test/f68ad428-5a90-4e4d-a8f7-66b0d97d7aa8/2/snapshot.xml" hash="9fc541e291d86d33d9644eea23862b47a3e33539fb810ef8d96e9d2e331f0e8b"/>
<delta serial="2" uri="https://rpki.test/f68ad428-5a90-4e4d-a8f7-66b0d97d7aa8/2/delta.xml" hash="5674d89e52bf88cbedf6f6fbff1af2a2110af5bfe92eb25e8eec293c87f721a7"/>
</notification>
