<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="bb677b10-aaa4-4781-a04e-4b3ba0485bcf" serial="1">
<snapshot uri="https://rpki.test/bb677b10-aaa4-4781-a04e-4b3ba0485bcf/1/snapshot.xml" hash="349a39a842febe4df76aebb8cb30735e36c19f30c3526b7d2d10125c7b4fc734"/>
</notification>
