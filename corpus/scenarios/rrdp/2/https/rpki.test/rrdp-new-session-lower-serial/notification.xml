<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fea16522-4046-4ac0-a1b9-7a05b6a61a11" serial="1">
<snapshot uri="https://rpki.test/rrdp-new-session-lower-serial/fea16522-4046-4ac0-a1b9-7a05b6a61a11/1/snapshot.xml" hash="60063d11edfd2f1d1de00b76cfbba2996338151281ca9a9216c71815942cd9e2"/>
</notification>
