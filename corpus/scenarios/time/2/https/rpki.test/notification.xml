<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="09389e20-6cd1-41aa-a2cd-c22a51e1a497" serial="2">
<snapshot uri="https://rpki.test/09389e20-6cd1-41aa-a2cd-c22a51e1a497/2/snapshot.xml" hash="555dc2c7e160509fa55961026f3b2bc2b09fee2df67e8e180d00b89a5c624f89"/>
<delta serial="2" uri="https://rpki.test/09389e20-6cd1-41aa-a2cd-c22a51e1a497/2/delta.xml" hash="ce0493832937880620961a271983a2396688b4f4cf02dbfd442ba0736f587c6e"/>
</notification>
