<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7687ebd5-0ac0-4dd0-a112-b669389b730a" serial="2">
<snapshot uri="https://rpki.test/7687ebd5-0ac0-4dd0-a112-b669389b730a/2/snapshot.xml" hash="0adad7216a23fee0602304ef0a6d40f8b7a3ba2a18e0b87719fcf998a66ab7fb"/>
<delta serial="2" uri="https://rpki.test/7687ebd5-0ac0-4dd0-a112-b669389b730a/2/delta.xml" hash="feddc8412c5aeb803fb08665e85092c0714d80f708dca1fb3442485830e98be5"/>
</notification>
