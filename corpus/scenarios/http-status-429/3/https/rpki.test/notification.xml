<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0038f3e0-85c3-465c-a4dc-aba5b4445658" serial="3">
<snapshot uri="https://rpki.test/0038f3e0-85c3-465c-a4dc-aba5b4445658/3/snapshot.xml" hash="5334fdd6e6e9632c14abdbd15f0626fadd30cc0b4ea62e52cbbfaf434f45676d"/>
<delta serial="3" uri="https://rpki.test/0038f3e0-85c3-465c-a4dc-aba5b4445658/3/delta.xml" hash="ce9a31ba110dfcf37835fdf383a5976701a057fa8bf45e2287076b031aaaf3c8"/>
</notification>
