<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="28de2169-0128-4c8a-ae0d-1f018feed3b9" serial="1">
<snapshot uri="https://rpki.test/28de2169-0128-4c8a-ae0d-1f018feed3b9/1/snapshot.xml" hash="009fcfc5189f8a5419eecf0b83e1c984f61d8093433afe3e535bf78abfff730b"/>
</notification>
