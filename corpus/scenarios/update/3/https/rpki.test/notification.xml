<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b17f8248-8530-413c-a722-af6720037388" serial="3">
<snapshot uri="https://rpki.test/b17f8248-8530-413c-a722-af6720037388/3/snapshot.xml" hash="13a8a72facb1702a4a4864e01a571ce105ebac1b52f4e53a09855ca6e24fc35b"/>
<delta serial="3" uri="https://rpki.test/b17f8248-8530-413c-a722-af6720037388/3/delta.xml" hash="db7602c96d0711e9a628948a2a2fa5328f4cbdfb87a0e63a55511fb6203815fe"/>
</notification>
