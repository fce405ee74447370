<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8047b718-12fe-49bd-a6fa-ff3f7984eb1a" serial="2">
<snapshot uri="https://rpki.test/8047b718-12fe-49bd-a6fa-ff3f7984eb1a/2/snapshot.xml" hash="e19313150a9181d621c57bba5aad5621677042ebb33feb15815a7ad4cb0f33b6"/>
<delta serial="2" uri="https://rpki.test/8047b718-12fe-49bd-a6fa-ff3f7984eb1a/2/delta.xml" hash="94e720d0f969c935b7090973776cdb5f640d436c0379dcf145864be7311fd8cf"/>
</notification>
