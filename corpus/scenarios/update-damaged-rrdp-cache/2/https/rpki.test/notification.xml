<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e2ea3a26-fdbd-4369-a7a0-22b9fa4a12fb" serial="2">
<snapshot uri="https://rpki.test/e2ea3a26-fdbd-4369-a7a0-22b9fa4a12fb/2/snapshot.xml" hash="e31567e0acdb23cd2ab8611bd5f3c891a9b4fb8a61e0f811a7923e385780884a"/>
<delta serial="2" uri="https://rpki.test/e2ea3a26-fdbd-4369-a7a0-22b9fa4a12fb/2/delta.xml" hash="69f233f47c9beccf5ab78c66ee3e0e70f95d4a3ab92130ec1b3c4317fbd7e6c1"/>
</notification>
