<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="83a05a50-d12e-4687-ae46-248d10b2054f" serial="2">
<snapshot uri="https://rpki.test/83a05a50-d12e-4687-ae46-248d10b2054f/2/snapshot.xml" hash="c6ed33c46b87b2eb3fac817a6dbd079e36e81b6a2d0f2ff7825fe336b059ad50"/>
<delta serial="2" uri="https://rpki.test/83a05a50-d12e-4687-ae46-248d10b2054f/2/delta.xml" hash="28a5e4c287092102a45c7bcc0b531dfb5184ba387dfa74c185a587a25d368220"/>
</notification>
