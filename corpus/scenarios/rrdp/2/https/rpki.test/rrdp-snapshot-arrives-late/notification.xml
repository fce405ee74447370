<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="03bcbd1a-ff75-4915-ae98-a916e8b1b63f" serial="2">
<snapshot uri="https://rpki.test/rrdp-snapshot-arrives-late/03bcbd1a-ff75-4915-ae98-a916e8b1b63f/2/snapshot.xml" hash="500e87ed2abb155a740ca6995e86a279cd1e38e76d06f2840e889ac4acc517ad"/>
<delta serial="2" uri="https://rpki.test/rrdp-snapshot-arrives-late/03bcbd1a-ff75-4915-ae98-a916e8b1b63f/2/delta.xml" hash="3dfaebecd76e46381ce33372ae55bdf5ee478f885130ecb7f0abfb44824a665e"/>
</notification>
