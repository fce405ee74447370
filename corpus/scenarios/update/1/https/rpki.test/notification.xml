<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="28b595c7-4119-4409-a462-5f309cd48794" serial="1">
<snapshot uri="https://rpki.test/28b595c7-4119-4409-a462-5f309cd48794/1/snapshot.xml" hash="4858acf378cd13f2ac85dd0f8e2bfc5c0f5aa7387a0903eebbe1a94539e399bb"/>
</notification>
