<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1c6153b0-3428-49f9-a283-77d4b3f75fe5" serial="4">
<snapshot uri="https://rpki.test/1c6153b0-3428-49f9-a283-77d4b3f75fe5/4/snapshot.xml" hash="b5e7a1f82a53ed4abb8e87a54e705914b680b575f3e467ee15445a093260f907"/>
<delta serial="4" uri="https://rpki.test/1c6153b0-3428-49f9-a283-77d4b3f75fe5/4/delta.xml" hash="175628570d112ba30db84f1ee8b8a106e72d1af57ff006710d32c46f99ece2e8"/>
</notification>
