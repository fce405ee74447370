<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1c6153b0-3428-49f9-a283-77d4b3f75fe5" serial="2">
<snapshot uri="https://rpki.test/1c6153b0-3428-49f9-a283-77d4b3f75fe5/2/snapshot.xml" hash="bd1c3e95323ecfb714bd206029a15e4742fe75e2f62be10d34dca44602b8fdc2"/>
<delta serial="2" uri="https://rpki.test/1c6153b0-3428-49f9-a283-77d4b3f75fe5/2/delta.xml" hash="f236579325d392a0ef4372c26d22493d02694acb3da6ce507a5fc46793cd4dab"/>
</notification>
