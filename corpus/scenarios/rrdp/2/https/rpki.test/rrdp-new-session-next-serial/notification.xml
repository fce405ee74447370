<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c1b82a83-7fc4-47e9-a10b-afa780869191" serial="2">
<snapshot uri="https://rpki.test/rrdp-new-session-next-serial/c1b82a83-7fc4-47e9-a10b-afa780869191/2/snapshot.xml" hash="f7fb797af49e54a6c116dd12e378a201aee809bc94bfe8f81decbd6ed866549a"/>
<delta serial="2" uri="https://rpki.test/rrdp-new-session-next-serial/c1b82a83-7fc4-47e9-a10b-afa780869191/2/delta.xml" hash="389cb1b468f69e11c4ffd704083cce3662f66654390a81950853ed9542adc6e3"/>
</notification>
