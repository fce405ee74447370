<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="32afad08-7298-4dac-a1b8-446870ae2591" serial="1">
<snapshot uri="https://rpki.test/32afad08-7298-4dac-a1b8-446870ae2591/1/snapshot.xml" hash="444425068db96408405679373bf2d024c89e567065bb86a6d38f060ecef82303"/>
</notification>
