<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8fddde3a-a566-49fa-a795-93d164f42d45" serial="2">
<snapshot uri="https://rpki.test/8fddde3a-a566-49fa-a795-93d164f42d45/2/snapshot.xml" hash="863b1cccb200421906d4fb2a222c10c59847f7324efe5871b8ea946044ac60b0"/>
<delta serial="2" uri="https://rpki.test/8fddde3a-a566-49fa-a795-93d164f42d45/2/delta.xml" hash="a10c9e1666a29e12066465a213c9d504ce4560abcf692bfcfc7766832ee41282"/>
</notification>
