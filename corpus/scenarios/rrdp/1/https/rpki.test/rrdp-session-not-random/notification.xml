<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="60c5fa28-5441-1628-a4bd-739a0ffd04cd" serial="1">
<snapshot uri="https://rpki.test/rrdp-session-not-random/60c5fa28-5441-1628-a4bd-739a0ffd04cd/1/snapshot.xml" hash="3eb0be3b828e9bcdf4f28923a060d348026881df71468ff48baea53fa94188d2"/>
</notification>
