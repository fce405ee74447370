<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8250599c-eb82-4164-abb7-2ea2699d639c" serial="1">
<snapshot uri="https://rpki.test/8250599c-eb82-4164-abb7-2ea2699d639c/1/snapshot.xml" hash="00f23506ebcbb50882842becca779f41d4e361ac046d0a98f455daf9c89097f7"/>
</notification>
