<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c1255248-ba9c-4d86-abb0-e10428a4f912" serial="2">
<snapshot uri="https://rpki.test/c1255248-ba9c-4d86-abb0-e10428a4f912/2/snapshot.xml" hash="7d356cef90c542b686af606b92b11d30bc660b98431843a9a1d9e5b41eb9dc33"/>
<delta serial="2" uri="https://rpki.test/c1255248-ba9c-4d86-abb0-e10428a4f912/2/delta.xml" hash="0a77271af7cb72928f7efb3224227709c35fb3e0ea7d10e665bc5c52dba40422"/>
</notification>
