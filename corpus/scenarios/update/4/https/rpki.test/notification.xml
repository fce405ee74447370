<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b17f8248-8530-413c-a722-af6720037388" serial="4">
<snapshot uri="https://rpki.test/b17f8248-8530-413c-a722-af6720037388/4/snapshot.xml" hash="a49b44e88ab6c8b2cadea46df24d7820927629c9dce89fb74772d86a8a1c787a"/>
<delta serial="4" uri="https://rpki.test/b17f8248-8530-413c-a722-af6720037388/4/delta.xml" hash="7c4039ea1270894742a868685cd7fdf0a12840ff418fb57cc719276921c5cfb0"/>
</notification>
