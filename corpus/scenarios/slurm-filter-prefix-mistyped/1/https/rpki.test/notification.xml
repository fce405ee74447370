<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="5242d6aa-d8e1-4762-acac-8838694cfdf9" serial="1">
<snapshot uri="https://rpki.test/5242d6aa-d8e1-4762-acac-8838694cfdf9/1/snapshot.xml" hash="878512ddfe9f67c56e5c032bd21e0eca4c7677bd1ed541ba295ca7da540e86fe"/>
</notification>
