<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fa052240-1b0d-4c47-a874-fad2fd803b2d" serial="1">
<snapshot uri="https://rpki.test/fa052240-1b0d-4c47-a874-fad2fd803b2d/1/snapshot.xml" hash="0ae426034f0e64f33d2b6f4e106cc80d45d2869ee88877d47a29d4fcdca7ffcf"/>
</notification>
