<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3471611d-8c7f-4761-a983-fe03451a505d" serial="1">
<snapshot uri="https://rpki.test/http-not-modified-with-body/3471611d-8c7f-4761-a983-fe03451a505d/1/snapshot.xml" hash="de893b7b00615eaedff75eb2356cb67bb17d2595935f0951f245f85545ca1026"/>
</notification>
